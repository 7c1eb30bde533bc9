#include "tests/support/registry.h"
#include "tests/views/bedside/monitor.h"
#include "views/bedside/cycle_plots.h"
#include "views/widgets/sweep_row.h"

using namespace pulseward;

namespace {

const QString kAllSensors = "[sensors]\nimpedance = true\naccelerometers = true\n"
                            "[own_cuff]\nworn = true\nautomatic = false\n";

} // namespace

class CalibrationTest : public QObject {
    Q_OBJECT

private slots:
    void oneTouchStopsTheCuffFromAnyPage_data() {
        QTest::addColumn<QSize>("size");
        QTest::newRow("wide") << QSize(1280, 800);
        QTest::newRow("compact") << QSize(320, 480);
    }

    void oneTouchStopsTheCuffFromAnyPage() {
        QFETCH(QSize, size);
        Monitor monitor(kAllSensors, false, size);
        monitor.bed.setSpeed(3);
        monitor.touch({"Start cuff", "Patient"});
        QVERIFY(eventually([&] { return monitor.bed.status().cuff.pressure > 40_mmHg; }));
        QVERIFY(!monitor.source->venting);
        monitor.bed.setPaused(true);
        QTRY_VERIFY(monitor.shows("Stop cuff Inflating"));
        monitor.touch({"Stop cuff"});
        QTRY_VERIFY(monitor.source->venting);
        monitor.bed.setPaused(false);
        QVERIFY(eventually([&] { return monitor.find("Start cuff") != nullptr; }));
        QVERIFY2(!monitor.find("Start cuff")->isEnabled(), "A second touch must not start it again");
        QVERIFY(!monitor.bed.status().cuff.automatic);
    }

    void ventsWhenTheSourceEndsOrFails() {
        for (const auto flag : {&DemoSource::finished, &DemoSource::broken}) {
            const Monitor monitor(kAllSensors);
            monitor.touch({"Start cuff"});
            QVERIFY(eventually([&] { return !monitor.source->venting; }));
            monitor.source->*flag = true;
            QVERIFY(eventually([&] { return monitor.bed.hasEnded(); }));
            QVERIFY(monitor.source->venting);
            QVERIFY(!monitor.find("Start cuff")->isEnabled());
        }
    }

    void drawsAndListsACycleAtEverySize() {
        Monitor monitor(kAllSensors);
        monitor.bed.setSpeed(60);
        monitor.touch({"Calibration", "Full cycle"});
        QVERIFY(eventually([&] { return !monitor.bed.cuffCycles().empty(); }));
        monitor.bed.setPaused(true);
        const CuffCycle cycle = monitor.bed.cuffCycles().front();
        QVERIFY(cycle.reading);
        const QString numbers =
            QString("%1/%2").arg(qRound(cycle.reading->sys.mmHg)).arg(qRound(cycle.reading->dia.mmHg));
        QTRY_VERIFY(monitor.tile("Cuff").startsWith(numbers));
        QVERIFY(monitor.shows("confidence"));
        QCOMPARE(monitor.find("Optical pulse, %")->accessibleDescription(), "against cuff pressure");
        QCOMPARE(
            CyclePlots(cycle, Formatter({.pressureUnit = PressureUnit::Kpa})).envelope().flags.last().value,
            cycle.reading->sys.mmHg / kMmHgPerKpa);

        monitor.touch({"History"});
        QVERIFY(monitor.shows("Another device"));
        for (const QAbstractButton* line : monitor.window.findChildren<QAbstractButton*>()) {
            if (line->isVisible() && line->text().endsWith(u'›')) {
                monitor.touch(line);
                break;
            }
        }
        QVERIFY(monitor.find("PAT, ms") != nullptr);

        for (const QSize size : {QSize(320, 480), {800, 480}, {1280, 800}}) {
            monitor.window.resize(size);
            QTRY_COMPARE(monitor.window.size(), size);
            for (const char* step : {"Cycle", "History", "Options", "Measure", "Arm raise", "Back"}) {
                monitor.touch({step});
                const QString where = QString("%1 at %2: ").arg(step).arg(size.width());
                QCOMPARE(where + layoutFault(monitor), where);
            }
        }
    }

    void saysWhyACycleFailed() {
        Monitor monitor(kAllSensors + "[[cuff_fault]]\nkind = \"leak\"\nat_s = 1\nfor_s = 900\n");
        monitor.bed.setSpeed(60);
        monitor.touch({"Start cuff"});
        QVERIFY(eventually([&] { return !monitor.bed.cuffCycles().empty(); }));
        const QString reason = Formatter({}).phrase(monitor.bed.cuffCycles().front().note.value());
        QTRY_VERIFY(monitor.tile("Cuff").startsWith("--/-- mmHg " + reason));
    }

    void keepsTheCuffOptions() {
        const Monitor monitor;
        monitor.touch({"Calibration", "Options", "By heart rate", "Match"});
        QVERIFY(SettingsStore(monitor.folder.filePath("settings.toml")).get().cuff ==
                (CuffSettings{DiastolicFormula::HeartRate, true}));
    }

    void guidesAnArmRaise() {
        Monitor monitor(kAllSensors);
        monitor.touch({"Calibration", "Arm raise", "Begin"});
        QTRY_VERIFY(monitor.shows("Let your arm hang down"));
        monitor.touch({"Cancel"});
        QTRY_VERIFY(monitor.shows("No result"));
        monitor.touch({"Begin"});
        monitor.bed.setSpeed(20);
        QVERIFY(eventually([&] { return monitor.shows("Raise your arm high Hold still"); }));
        QVERIFY(monitor.shows("cm above the shoulder"));
        QVERIFY(eventually([&] { return monitor.shows("Finished"); }));
    }

    void showsTheIcgAndNoAccelerometer() {
        const Monitor monitor(kAllSensors);
        const auto* icg = qobject_cast<SweepRow*>(monitor.find("ICG trace"));
        QVERIFY(icg != nullptr && monitor.find("Resp trace") != nullptr);
        QTRY_VERIFY(icg->label().contains(QRegularExpression(R"(PEP \d+ ms +PTT \d+ ms)")));
        QVERIFY(!monitor.shows("ACC") && !monitor.shows("CUFF"));
    }

    void takesThePatientsBuildAndRefusesSlips() {
        const Monitor monitor;
        const Physique before = monitor.bed.physique();
        monitor.touch({"Patient", "Age and build", "Height, cm"});
        monitor.type("17");
        monitor.touch({"Apply"});
        QVERIFY(monitor.shows("Height must be 100 to 250 cm"));
        QVERIFY(monitor.bed.physique() == before);
        monitor.type("2");
        monitor.touch({"Female", "Weight, kg"});
        monitor.type("61.5");
        monitor.touch({"Age, years", "Delete", "Delete", "Apply"});
        QVERIFY(monitor.bed.physique() == (Physique{std::nullopt, Sex::Female, 172, 61.5}));
    }
};

PULSEWARD_TEST(CalibrationTest)
#include "calibration_test.moc"
