#include "devices/file_error.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed.h"
#include "tests/support/registry.h"
#include "views/bedside/alarm_bar.h"
#include "views/bedside/bedside_window.h"
#include "views/bedside/number_panel.h"
#include "views/widgets/formatter.h"
#include "views/widgets/theme.h"

#include <QDir>
#include <QLabel>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

namespace {

/// A simulated patient whose source can end or break.
class DemoSource : public Source {
public:
    DemoSource(const QString& scenario, bool arterial)
        : simulator_(makeSimulator(parseScenario("version = 1\n" + scenario, "demo.toml"),
                                   {.withTruePressure = arterial})) {}

    const SourceInfo& info() const override { return simulator_->info(); }

    bool read(Instant until, Delivery& delivery) override {
        if (broken) {
            throw FileError("demo.dat", "it is cut off");
        }
        return !finished && simulator_->read(until, delivery);
    }

    std::atomic<bool> broken = false;
    std::atomic<bool> finished = false;

private:
    std::unique_ptr<Source> simulator_;
};

/// The real window on a real bed, worked as a user would: by touching what can be seen.
struct Monitor {
    explicit Monitor(const QString& scenario = {}, bool arterial = false, QSize size = {1280, 800})
        : source(new DemoSource(scenario, arterial)), bed(std::unique_ptr<Source>(source), settings, {}) {
        window.resize(size);
        window.show();
        bed.start();
        if (!QTest::qWaitFor([this] { return bed.vitals().time >= Instant(bed.source().preRoll); }, 60'000)) {
            qFatal("The pre-roll did not end.");
        }
    }

    QWidget* find(const QString& name, bool tile = false) const {
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->accessibleName() == name &&
                tile == (dynamic_cast<NumberTile*>(widget) != nullptr)) {
                return widget;
            }
        }
        return nullptr;
    }

    void touch(const QWidget* widget) const {
        QVERIFY(widget != nullptr);
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {},
                          widget->mapTo(&window, widget->rect().center()));
        QCoreApplication::processEvents();
    }

    void touch(const QStringList& names) const {
        for (const QString& name : names) {
            QVERIFY2(find(name) != nullptr, qPrintable(name));
            touch(find(name));
        }
    }

    void type(const QString& keys) const {
        for (const QChar key : keys) {
            touch({key == '.' ? QString("Decimal point") : QString(key)});
        }
    }

    QString tile(const QString& name) const { return find(name, true)->accessibleDescription(); }

    /// Whether these words are anywhere on the screen.
    bool shows(const QString& words) const {
        return std::ranges::any_of(window.findChildren<QWidget*>(), [&](QWidget* widget) {
            const auto* label = qobject_cast<QLabel*>(widget);
            return widget->isVisible() &&
                   (label != nullptr ? label->text()
                                     : widget->accessibleName() + ' ' + widget->accessibleDescription())
                       .contains(words);
        });
    }

    QRect placeOf(const QWidget* widget) const { return {widget->mapTo(&window, QPoint()), widget->size()}; }
    const VitalLimits& limits(Vital vital) const { return settings.get().limits[vital]; }

    QTemporaryDir folder;
    SettingsStore settings{folder.filePath("settings.toml")};
    DemoSource* source;
    Bed bed;
    BedsideWindow window{bed, settings};
};

/// The colour at the middle of a widget's top edge.
QColor edgeOf(QWidget* widget) {
    return widget->grab().toImage().pixelColor(widget->width() / 2, 1);
}

/// The first thing on the screen that is too small to touch, cut off, or on top of another.
QString layoutFault(const Monitor& monitor) {
    QList<QAbstractButton*> buttons = monitor.window.findChildren<QAbstractButton*>();
    buttons.removeIf([](const QWidget* button) { return !button->isVisible(); });
    for (const QAbstractButton* button : buttons) {
        const QString name = button->accessibleName();
        if (name.isEmpty()) {
            return "a control has no name";
        }
        if (button->isEnabled() && std::min(button->width(), button->height()) < theme::kTouchTarget) {
            return name + " is too small";
        }
        if (button->visibleRegion().boundingRect() != button->rect()) {
            return name + " is cut off";
        }
        for (const QAbstractButton* other : buttons) {
            if (other != button && monitor.placeOf(other).intersects(monitor.placeOf(button))) {
                return name + " overlaps " + other->accessibleName();
            }
        }
    }
    return {};
}

const QString kShock = "[patient]\nsys = 70\ndia = 54\nhr = 160\n";

} // namespace

class BedsideWindowTest : public QObject {
    Q_OBJECT

private slots:
    void showsTheBedsNumbersWithTheirLimits() {
        const Monitor monitor;
        const auto rate = [&] {
            return std::lround(monitor.bed.vitals()[Vital::HeartRate].value().value_or(0));
        };
        QTRY_COMPARE(monitor.tile("HR"), QString("%1 /min 140 43").arg(rate()));
        QTRY_VERIFY(
            monitor.tile("Continuous BP")
                .contains(QRegularExpression(R"(^1\d\d/\d\d mmHg Mean \d+ · ±\d+ · cuff just now 167 87$)")));
        QVERIFY(monitor.shows("Simulated data"));
        QVERIFY(monitor.find("Arterial line", true) == nullptr);
        QVERIFY(monitor.find("Compare") == nullptr);
    }

    void showsDashesAndTheReasonWhenALeadIsOff() {
        const Monitor monitor("[[loss]]\nsignal = \"ecg\"\nat_s = 70\nfor_s = 600\n");
        QTRY_VERIFY(monitor.tile("HR").startsWith("-- /min No signal"));
        QTRY_VERIFY(monitor.find("Alarm bar")->accessibleDescription().contains("Lead off"));
    }

    void showsEveryAlarmWithItsReasonInTheChosenUnit() {
        const Monitor monitor(kShock);
        QWidget* bar = monitor.find("Alarm bar");
        QTRY_VERIFY(
            bar->accessibleDescription().contains(QRegularExpression(R"(!!! +Systolic low  \d+ < 80)")));
        QVERIFY(bar->accessibleDescription().contains("Heart rate high"));
        QCOMPARE(edgeOf(bar), theme::colourOf(Priority::High));
        QCOMPARE(edgeOf(monitor.find("Continuous BP", true)), theme::colourOf(Priority::High));
        QCOMPARE(edgeOf(monitor.find("Temp", true)), theme::kPanel);
        monitor.touch({"Display", "kPa", "Alarm bar"});
        QVERIFY(bar->accessibleDescription().contains("< 10.7"));
        QVERIFY(monitor.shows("the low limit is 10.7 kPa"));
        QVERIFY(monitor.shows("the high limit is 150/min"));
    }

    void flashesTheLampButNotTheText() {
        QCOMPARE(2 * AlarmBar::halfFlash(Priority::High).count(), 500);
        QCOMPARE(2 * AlarmBar::halfFlash(Priority::Medium).count(), 1666);
        QCOMPARE(AlarmBar::halfFlash(Priority::Low).count(), 0);
        const Monitor monitor(kShock);
        QWidget* bar = monitor.find("Alarm bar");
        const auto lamp = [&] {
            return bar->grab().toImage().pixelColor(bar->height() / 2, bar->height() / 2);
        };
        QTRY_COMPARE(lamp(), theme::colourOf(Priority::High));
        QCOMPARE(edgeOf(bar), theme::colourOf(Priority::High));
        QTRY_COMPARE(lamp(), theme::inkOn(Priority::High));
    }

    void editsALimitFromItsTile() {
        const Monitor monitor;
        monitor.touch(monitor.find("Resp", true));
        monitor.type("22");
        QCOMPARE(monitor.limits(Vital::Resp), defaultLimits()[Vital::Resp]);
        monitor.touch({"Adaptive: off", "Apply"});
        VitalLimits wanted = defaultLimits()[Vital::Resp];
        wanted.high->inner = 22;
        wanted.adaptive = true;
        QCOMPARE(monitor.limits(Vital::Resp), wanted);
        QCOMPARE(
            SettingsStore(monitor.folder.filePath("settings.toml")).get().limits[Vital::Resp].high->inner,
            22.0);
        monitor.touch({"Defaults", "Apply"});
        QCOMPARE(monitor.limits(Vital::Resp), defaultLimits()[Vital::Resp]);
    }

    void refusesLimitsThatMakeNoSense() {
        const Monitor monitor;
        monitor.touch({"Limits"});
        for (const auto& [field, keys, message] : {std::array{"High", "999", "from 20 to 250/min"},
                                                   {"High", "151", "Very high cannot be below High"},
                                                   {"Very low", "44", "Very low cannot be above Low"},
                                                   {"Low", "140", "Low must be below High"}}) {
            monitor.touch({"Defaults", field});
            monitor.type(keys);
            monitor.touch({"Apply"});
            QVERIFY2(monitor.shows(message), message);
        }
        monitor.touch({"Defaults", "Low", "Delete", "Delete", "Apply"});
        QCOMPARE(monitor.settings.get().limits, defaultLimits());
    }

    void takesLimitsInTheChosenUnit() {
        const Monitor monitor;
        monitor.touch({"Display", "°F", "kPa", "×2", "50 mm/s"});
        QCOMPARE(monitor.settings.get().ecgGain, 2.0);
        QCOMPARE(monitor.settings.get().sweepMmPerSecond, 50.0);
        monitor.touch(monitor.find("Temp", true));
        monitor.type("100.4");
        monitor.touch({"Apply", "Systolic", "Very low"});
        QCOMPARE(monitor.limits(Vital::Temp).high->inner, 38.0);
        QTRY_VERIFY(monitor.tile("Temp").contains("°F 100.4"));
        monitor.type("5.3");
        monitor.touch({"Apply"});
        QCOMPARE(monitor.limits(Vital::Sys).low->outer, settableRange(Vital::Sys).lowest);
    }

    void calibratesFromATypedCuffReading() {
        const Monitor monitor("[cuff]\nfirst_s = 5000\n");
        QTRY_VERIFY(monitor.tile("Continuous BP").contains("Needs a cuff reading"));
        monitor.touch(monitor.find("Continuous BP", true));
        monitor.type("80120");
        monitor.touch({"Use this reading"});
        QVERIFY(monitor.shows("Systolic must be above diastolic"));
        monitor.touch({"Systolic"});
        monitor.type("13284");
        monitor.touch({"Use this reading"});
        QTRY_COMPARE(monitor.bed.cuffReadings().size(), 1U);
        QCOMPARE(monitor.bed.cuffReadings()[0].sys, 132_mmHg);
        QCOMPARE(monitor.bed.cuffReadings()[0].dia, 84_mmHg);
        QVERIFY(monitor.find("Last event") != nullptr);
        QTRY_VERIFY_WITH_TIMEOUT(monitor.tile("Continuous BP").contains("cuff just now"), 20'000);
    }

    void refusesMillimetresTypedAsKilopascals() {
        const Monitor monitor;
        monitor.touch({"Display", "kPa", "Enter cuff"});
        monitor.type("120.080.0");
        QVERIFY(monitor.shows("That cannot be a pressure in kPa"));
        monitor.touch({"Use this reading", "Systolic"});
        monitor.type("16.010.0");
        monitor.touch({"Use this reading"});
        QTRY_COMPARE(monitor.bed.cuffReadings().size(), 2U);
        QCOMPARE(monitor.bed.cuffReadings()[1].sys.mmHg, 16 * kMmHgPerKpa);
    }

    void comparesWithAnArterialLine() {
        Monitor monitor({}, true);
        monitor.touch({"Playback", "Pause", "Compare", "Diastolic"});
        const auto held = monitor.bed.comparison().heldCuff(&BloodPressure::dia);
        QVERIFY(held);
        QVERIFY(monitor.shows(QString::number(held->meanAbsoluteError, 'f', 1)));
        QVERIFY(monitor.find("Bland–Altman")->accessibleDescription().startsWith("95 %"));
        monitor.touch(monitor.find("Arterial line", true));
        QCOMPARE(monitor.find("Very high")->accessibleDescription(), "180");
    }

    void showsOneTrendAloneAtATouch() {
        const Monitor monitor;
        monitor.touch({"Trends", "2 h"});
        QVERIFY(!monitor.shows("No values"));
        monitor.touch({"SpO₂"});
        QVERIFY(monitor.find("HR") == nullptr);
        monitor.touch({"SpO₂"});
        QVERIFY(monitor.find("HR") != nullptr);
    }

    void saysWhenItIsPaused() {
        const Monitor monitor;
        monitor.touch({"Playback", "×5", "Pause", "Monitor"});
        QVERIFY(monitor.bed.isPaused());
        QVERIFY(monitor.shows("PAUSED"));
        QVERIFY(monitor.shows("Simulated data ×5"));
        QVERIFY(!monitor.find("Alarm bar")->accessibleDescription().contains("No alarms"));
        monitor.touch({"Playback", "Resume"});
        QVERIFY(!monitor.shows("PAUSED"));
    }

    void saysWhenTheSourceEndsOrFails() {
        const Monitor ending;
        ending.source->finished = true;
        QTRY_VERIFY(ending.shows("ENDED"));
        QVERIFY(ending.tile("HR").startsWith("--"));
        const Monitor failing;
        failing.source->broken = true;
        QTRY_VERIFY(failing.shows("SOURCE FAILED"));
        QVERIFY(failing.shows("it is cut off"));
    }

    void saysSoUntilSettingsAreSavedAgain() {
        const Monitor monitor;
        QVERIFY(QDir(monitor.folder.path()).mkdir("settings.toml"));
        monitor.touch({"Display", "kPa"});
        QVERIFY(monitor.shows("SETTINGS NOT SAVED"));
        QVERIFY(QDir(monitor.folder.path()).rmdir("settings.toml"));
        monitor.touch({"°F"});
        QVERIFY(!monitor.shows("SETTINGS NOT SAVED"));
    }

    void everyPageFitsAndLeavesTheNumbersInView() {
        Monitor monitor(kShock, true);
        monitor.bed.setPaused(true); // The banner leaves the pages their least room.
        for (const QSize size :
             {QSize(320, 480), {800, 480}, {1024, 600}, {1280, 800}, {1080, 1920}, {3840, 2160}}) {
            monitor.window.resize(size);
            QTRY_COMPARE(monitor.window.size(), size);
            for (const char* page :
                 {"Alarms", "Limits", "Enter cuff", "Trends", "Compare", "Display", "Playback", "Monitor"}) {
                if (monitor.find(page) == nullptr) {
                    monitor.touch(monitor.window.childAt(size.width() - 20, size.height() - 20));
                }
                monitor.touch({page});
                const QString where = QString("%1 at %2: ").arg(page).arg(size.width());
                QCOMPARE(where + layoutFault(monitor), where);
                QVERIFY(monitor.find("HR", true) != nullptr && monitor.find("Alarm bar") != nullptr);
            }
        }
    }

    void neverWritesThatANumberIsPastItself() {
        const Alarm alarm{.kind = AlarmKind::SysLow,
                          .onset = {},
                          .start = {},
                          .breach = Breach{Vital::ArterialSys, 86.6, 86.7}};
        QCOMPARE(Formatter({}).headline(alarm), "Systolic low  87 ≤ 87 (arterial)");
        QCOMPARE(Formatter::duration(130s), "2 min 10 s");
        QCOMPARE(Formatter::duration(3599.6s), "1 h");
    }
};

PULSEWARD_TEST(BedsideWindowTest)
#include "bedside_window_test.moc"
