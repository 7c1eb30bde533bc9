#include "views/widgets/keyboard.h"

#include "tests/support/registry.h"
#include "tests/support/scan_user.h"
#include "views/widgets/theme.h"

using namespace pulseward;
using namespace pulseward::testing;

namespace {

struct Typist {
    Typist(QSize size, TextEntry entry) {
        entry.done = [this](const QString& text) { result = text; };
        entry.cancelled = [this] { cancelled = true; };
        keyboard.reset(newKeyboard(entry));
        keyboard->resize(size);
        keyboard->show();
    }

    /// Looks for each key on one sheet after another.
    void type(const QString& text) const {
        for (const QChar character : text) {
            for (const char* sheet : {"123", "abc", "a–r", "s–z", "123"}) {
                if (!findVisible(*keyboard, character) && findVisible(*keyboard, sheet)) {
                    touch({sheet});
                }
            }
            touch({character});
        }
    }

    void touch(const QStringList& names) const { touchButtons(*keyboard, names); }

    std::unique_ptr<QWidget> keyboard;
    QString result;
    bool cancelled = false;
};

} // namespace

class KeyboardTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QSize>("size");
        QTest::newRow("least") << QSize(304, 250);
        QTest::newRow("low") << QSize(536, 260);
        QTest::newRow("large") << QSize(895, 540);
    }

    void typesANameWithCapitalsAndAccents() {
        QFETCH_GLOBAL(QSize, size);
        const Typist typist(size, {.title = "Name", .isName = true});
        typist.type("E");
        typist.touch({"Accents", "É"});
        typist.type("z-O'Bn");
        typist.touch({"Accents", "ñ", "Space", "Shift"});
        typist.type("dx");
        typist.touch({"Delete", "Done"});
        QCOMPARE(typist.result, "Éz-O'Bñ d");
    }

    void typesASensorsAddress() {
        QFETCH_GLOBAL(QSize, size);
        const QString address = "serial:/dev/by-id/a_1.0?protocol=x&secret=9f";
        const Typist typist(size, {.title = "Sensor", .startsOnDigits = true});
        typist.type(address);
        typist.touch({"Done"});
        QCOMPARE(typist.result, address);
    }

    void everyKeyIsLargeEnoughToTouch() {
        QFETCH_GLOBAL(QSize, size);
        const Typist typist(size, {.title = "Name"});
        for (const auto* key : typist.keyboard->findChildren<QAbstractButton*>()) {
            QVERIFY(!key->isVisible() || (std::min(key->width(), key->height()) >= theme::kTouchTarget &&
                                          typist.keyboard->rect().contains(key->geometry())));
        }
    }

    void takesARealKeyboardAndHidesASecret() {
        QFETCH_GLOBAL(QSize, size);
        const Typist typist(size, {.title = "PIN", .secret = true});
        auto* line = findVisible<QLineEdit>(*typist.keyboard);
        QTest::keyClicks(line, "4711");
        QVERIFY(!line->displayText().contains('4'));
        QTest::keyClick(line, Qt::Key_Return);
        QCOMPARE(typist.result, "4711");
        QTest::keyClick(line, Qt::Key_Escape);
        QVERIFY(typist.cancelled);
    }
};

PULSEWARD_TEST(KeyboardTest)
#include "keyboard_test.moc"
