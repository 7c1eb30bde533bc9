#include "tests/support/registry.h"
#include "tests/views/bedside/monitor.h"
#include "views/bedside/alarm_bar.h"
#include "views/widgets/formatter.h"

#include <QDir>

using namespace pulseward;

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
        QVERIFY(monitor.find("Start cuff") == nullptr);
        monitor.touch({"More"});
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
        QVERIFY(bar->accessibleDescription().contains("Extreme tachycardia"));
        QCOMPARE(edgeOf(bar), theme::colourOf(Priority::High));
        QCOMPARE(edgeOf(monitor.find("Continuous BP", true)), theme::colourOf(Priority::High));
        QCOMPARE(edgeOf(monitor.find("Temp", true)), theme::kPanel);
        monitor.touch({"Display", "kPa", "Alarm bar"});
        QVERIFY(bar->accessibleDescription().contains("< 10.7"));
        QVERIFY(monitor.shows("the low limit is 10.7 kPa"));
        QVERIFY(monitor.shows("the high limit is 140/min"));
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
        Monitor monitor(kShock, true, {1280, 800}, {.sound = false});
        monitor.bed.setPaused(true); // The notices leave the pages their least room.
        for (const QSize size : {QSize(320, 480),
                                 {640, 480},
                                 {800, 480},
                                 {1024, 600},
                                 {1280, 800},
                                 {1080, 1920},
                                 {3840, 2160}}) {
            monitor.window.resize(size);
            QTRY_COMPARE(monitor.window.size(), size);
            for (const char* page :
                 {"Alarms",    "Limits",  "Enter cuff", "Trends",  "Compare",   "Display",
                  "Playback",  "Patient", "NEWS2",      "Posture", "Scenarios", "Alarm setup",
                  "Apnea",     "Turning", "Motion",     "Sound",   "Staff",     "Locking",
                  "Add badge", "Notes",   "Log",        "Storage", "More",      "Monitor"}) {
                monitor.touch({page});
                const QString where = QString("%1 at %2: ").arg(page).arg(size.width());
                QCOMPARE(where + layoutFault(monitor), where);
                QVERIFY(monitor.find("HR", true) != nullptr && monitor.find("Alarm bar") != nullptr);
                QVERIFY(monitor.find("Acknowledge") != nullptr && monitor.find("Pause audio") != nullptr);
                QVERIFY(monitor.shows("SOUND OFF"));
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
