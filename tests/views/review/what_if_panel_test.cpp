#include "models/review/review.h"
#include "models/settings.h"
#include "tests/models/review/played_bed.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "views/review/desk_style.h"
#include "views/review/entry_list.h"
#include "views/review/what_if_panel.h"

#include <QComboBox>
#include <QFile>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeWidget>

#include <algorithm>

using namespace pulseward;

namespace {

struct Panel {
    explicit Panel(const QString& path, const Settings& units = {})
        : settings(units), review(path), widget(newWhatIfPanel(review, settings)) {
        applyDeskStyle(*widget);
        widget->resize(400, 640);
        widget->show();
    }

    template <typename T>
    T& named(const QString& name) const {
        for (T* child : widget->findChildren<T*>()) {
            if (child->accessibleName() == name || child->property("text") == name) {
                return *child;
            }
        }
        qFatal("Nothing is named %s", qPrintable(name));
    }

    void click(const QString& button) const {
        QTest::mouseClick(&named<QPushButton>(button), Qt::LeftButton);
    }

    void type(const QString& box, const QString& text) const {
        named<QLineEdit>(box).clear();
        QTest::keyClicks(&named<QLineEdit>(box), text);
    }

    QString status() const { return named<QLabel>("Status").text(); }
    EntryList& list() const { return static_cast<EntryList&>(named<QListView>("Alarms that would differ")); }

    Settings settings;
    Review review;
    std::unique_ptr<QWidget> widget;
};

} // namespace

class WhatIfPanelTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const QString path_ = folder_.filePath("stay.pulseward");

private slots:
    void initTestCase() {
        testing::PlayedBed bed(path_);
        bed.start("apnea");
        bed.run(20s);
        bed.setUp([](AlarmSetup& setup) { setup.limits[Vital::HeartRate].high = LimitPair{110, 150}; });
        bed.run(170s);
        bed.writer().close(true);
    }

    void namesWhatIsWrongInTheUsersUnits() {
        const Panel panel(path_, {.pressureUnit = PressureUnit::Kpa});
        QCOMPARE(panel.named<QLineEdit>("Systolic: Very high").placeholderText(), "24.0");
        QCOMPARE(panel.named<QLineEdit>("HR: High").placeholderText(), "varied");
        const auto problemWith = [&](const QString& box, const QString& text) {
            panel.click("Reset");
            panel.type(box, text);
            return panel.named<QPushButton>("Run").isEnabled() ? QString() : panel.status();
        };
        QCOMPARE(problemWith("Systolic: Low", "90"), "Systolic: Low must be from 5.3 to 37.3 kPa.");
        QCOMPARE(problemWith("Systolic: Very low", "5.3"), "");
        QCOMPARE(problemWith("Systolic: Low", "10"),
                 "Systolic: Very low (10.7 kPa) cannot be above Low (10.0 kPa).");
        QCOMPARE(problemWith("Resp: Delay", "<b>"), "Resp: Delay must be a number, not “<b>”.");
        QCOMPARE(problemWith("No turn for", "9"), "No turn for must be from 1 to 8 h.");
        QCOMPARE(problemWith("HR: Low", "120"),
                 "HR: Low (120/min) must be below High (110/min). That is with the limits set at 14:00:20.");
    }

    void showsWhatWouldDifferAndGoesToIt() {
        const Panel panel(path_);
        panel.click("Run");
        QTRY_VERIFY_WITH_TIMEOUT(panel.review.supposedAlarms(), kPatienceMs);
        QVERIFY(panel.list().entries().isEmpty());
        QVERIFY(!panel.named<QLabel>("Urgent alarms lost").isVisible());

        panel.click("Options");
        QTest::keyClick(&panel.named<QComboBox>("Apnea alarm"), Qt::Key_End);
        QVERIFY(panel.status().contains("Run again"));
        panel.click("Limits");
        panel.type("HR: High", "50");
        panel.type("HR: Delay", "5");
        QTest::keyClick(&panel.named<QLineEdit>("HR: Delay"), Qt::Key_Return);
        QVERIFY(!panel.review.supposedAlarms());
        QTRY_VERIFY_WITH_TIMEOUT(panel.review.supposedAlarms(), kPatienceMs);

        const QList<ListEntry> entries = panel.list().entries();
        QCOMPARE(entries.at(0).title, "Gone: !!! Apnea");
        QVERIFY(entries.at(0).mark.isValid());
        QVERIFY(std::ranges::count(entries, "New: !! Heart rate high", &ListEntry::title) > 0);
        QVERIFY(panel.named<QLabel>("Urgent alarms lost").isVisible());
        const auto apnea = panel.named<QTreeWidget>("Alarms by kind").findItems("Apnea", Qt::MatchExactly);
        QCOMPARE(apnea.at(0)->text(1) + apnea.at(0)->text(2), "10");

        QVERIFY(!panel.review.detail().contains(entries.at(0).time));
        QTest::mouseClick(panel.list().viewport(), Qt::LeftButton, {}, {20, 10});
        QVERIFY(panel.review.detail().contains(entries.at(0).time));

        panel.click("Reset");
        QVERIFY(!panel.review.supposedAlarms() && !panel.list().isVisible());
        QCOMPARE(panel.named<QLineEdit>("HR: High").text(), "");
    }

    void aCancelledOrFailedRunShowsNoResult() {
        const QString path = folder_.filePath("moved.pulseward");
        QVERIFY(QFile::copy(path_, path));
        const Panel panel(path);
        panel.click("Run");
        panel.click("Cancel");
        QVERIFY(panel.named<QPushButton>("Run").isVisible());
        QVERIFY(QFile::remove(path));
        panel.click("Run");
        QTRY_VERIFY_WITH_TIMEOUT(panel.status().contains("moved.pulseward"), kPatienceMs);
        QVERIFY(!panel.review.supposedAlarms());
    }
};

PULSEWARD_TEST(WhatIfPanelTest)
#include "what_if_panel_test.moc"
