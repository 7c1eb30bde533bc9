#include "algorithms/pressure/finger/finger_cuff_status.h"
#include "algorithms/pressure/tonometer/tonometer_status.h"
#include "tests/support/registry.h"
#include "tests/views/bedside/monitor.h"

using namespace pulseward;

class PressurePagesTest : public QObject {
    Q_OBJECT

private slots:
    void aClinicianStartsTheFingerCuffAndChoosesASource() {
        Monitor monitor("pre_roll_s = 30\n[finger_cuff]\nworn = true\nautomatic = false\n"
                        "[tonometer]\nworn = true\nrows = 6\ncolumns = 6\n[cuff]\nfirst_s = 20\n");
        QTRY_VERIFY(monitor.find("BP · Tonometer", true) != nullptr);
        monitor.bed.setSpeed(30);
        monitor.touch({"Finger cuff"});
        QVERIFY(monitor.shows("Stopped.") && !monitor.find("Calibrate")->isEnabled());
        monitor.touch({"Start"});
        QVERIFY(eventually([&] { return monitor.find("BP · Finger cuff", true) != nullptr; }));
        monitor.bed.setSpeed(1);
        QTRY_VERIFY(monitor.shows("Monitoring, at"));
        QVERIFY(monitor.shows("induced pulse") && monitor.find("Both chambers") != nullptr);

        monitor.touch({"BP source"});
        QVERIFY(monitor.shows("in use"));
        monitor.touch({"Pulse timing"});
        QVERIFY(eventually([&] { return monitor.find("BP · Pulse timing", true) != nullptr; }));

        for (const QSize size : {QSize(320, 480), {800, 480}, {1280, 800}}) {
            monitor.window.resize(size);
            QTRY_COMPARE(monitor.window.size(), size);
            for (const char* step :
                 {"Monitor", "More", "BP source", "Monitor", "Tonometer", "Finger cuff", "Options"}) {
                monitor.touch({step});
                const QString where = QString("%1 at %2: ").arg(step).arg(size.width());
                QCOMPARE(where + layoutFault(monitor), where);
            }
        }
        monitor.touch({"Stays fixed", "Stop"});
        QVERIFY(!SettingsStore(monitor.folder.filePath("settings.toml")).get().fingerCuff.closedLoop);
        QVERIFY(eventually([&] { return monitor.shows("Stopped."); }));
        monitor.touch({"Tonometer", "Calibrate anew"});
        QVERIFY(eventually([&] { return monitor.shows("take a cuff reading"); }));
    }

    void theTonometerTellsWhichWayToMove() {
        const Monitor monitor("pre_roll_s = 10\n[tonometer]\nworn = true\n[sensors]\nslip_across_mm = -3\n");
        monitor.touch({"Tonometer"});
        QVERIFY(eventually([&] { return monitor.shows("Move the sensor 3 mm to the right."); }));
        QCOMPARE(monitor.bed.status().tonometer->image.size(), 144U);
    }
};

PULSEWARD_TEST(PressurePagesTest)
#include "pressure_pages_test.moc"
