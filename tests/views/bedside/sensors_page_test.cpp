#include "tests/support/registry.h"
#include "tests/support/serial_cable.h"
#include "tests/support/simulated_sensor.h"
#include "tests/views/bedside/vacant_bed.h"
#include "views/bedside/sensor_gauges.h"

#include <QSignalSpy>

using namespace pulseward;

class SensorsPageTest : public QObject {
    Q_OBJECT

private slots:
    void aPairedSensorsSignalsAppearWithoutATouch() {
        const testing::SerialCable cable;
        testing::SimulatedSensor sensor(loadScenario("stable"));
        VacantBed ward;
        ward.touch({"Scan a sensor"});
        ward.scan("serial:" + cable.port());
        QVERIFY(ward.shows("Not connected"));
        QVERIFY(eventually([&] {
            sensor.receive(cable.take());
            cable.send(sensor.advance());
            return ward.find("Add") == nullptr && ward.shows(" trace ");
        }));
        QTRY_VERIFY(ward.shows("Simulated data") && !ward.shows("Waiting for the sensor"));
    }

    void saysWhyASensorIsSilentAndKeepsItsSecret() {
        VacantBed ward;
        const QString secret(32, 'a');
        ward.touch({"Scan a sensor"});
        ward.scan(ward.sensor("chest") + "?secret=" + secret);
        QVERIFY(eventually([&] {
            return !ward.space.bed().sensors().empty() && !ward.space.bed().sensors()[0].problem.isEmpty();
        }));
        QVERIFY(ward.wordsOf("Sensor").contains(ward.space.bed().sensors()[0].problem));
        QVERIFY(!ward.shows(secret));
        ward.touch({"Monitor"});
        QVERIFY(ward.shows("Waiting for the sensor") && ward.wordsOf("Source").contains("Not connected"));
    }

    void anotherPatientsSensorAsksFirstAndNamesBoth() {
        VacantBed ward;
        ward.occupy({"4711", "Patient A"});
        ward.space.admit({"4712", "Patient B"});
        ward.touch({"Scan a sensor"});
        ward.scan(ward.sensor("chest"));
        QVERIFY(ward.shows("last worn by Patient A") && ward.shows("with Patient B (ID 4712)?"));
        ward.touch({"Cancel"});
        QVERIFY(ward.space.sensors().empty());
        ward.scan(ward.sensor("chest"));
        ward.touch({"Pair"});
        QCOMPARE(ward.space.sensors().size(), 1U);
    }

    void removesTheChosenSensorAfterAsking() {
        VacantBed ward;
        ward.occupy({"4711"}, {"chest", "finger"});
        ward.touch({"Sensors"});
        for (const QWidget* card : ward.window.findChildren<QAbstractButton*>()) {
            if (card->accessibleDescription().startsWith(ward.sensor("finger"))) {
                ward.touch(card);
                break;
            }
        }
        ward.touch({"Remove"});
        QVERIFY(ward.shows(ward.sensor("finger")) && ward.space.sensors().size() == 2);
        ward.touch({"Remove"});
        QVERIFY(ward.space.sensors() == std::vector{parseSensorAddress(ward.sensor("chest"))});
    }

    void movingASensorAsksBeforePairingItAnew() {
        VacantBed ward;
        ward.occupy({"4711"});
        const QSignalSpy pairedAnew(&ward.space, &BedSpace::sensorsChanged);
        ward.touch({"Sensors"});
        ward.scan(ward.sensor("chest"));
        QVERIFY(ward.shows("Paired already"));
        ward.touch({"Cancel", "Moved"});
        QVERIFY(pairedAnew.isEmpty() && ward.shows("needs a new cuff reading"));
        ward.touch({"Drop calibration"});
        QVERIFY(pairedAnew.size() == 1 && ward.space.sensors().size() == 1);
    }

    void pairingEndsTheDemoAndKeepsWhoWasJustAdmitted() {
        Monitor monitor;
        monitor.touch({"Patient"});
        monitor.scan("4711");
        QVERIFY(monitor.wordsOf("Source").startsWith("ID 4711, Simulated data"));
        monitor.scan("serial:" + monitor.folder.filePath("chest"));
        QVERIFY(monitor.shows("The demo ends") && monitor.space.isDemo());
        monitor.touch({"Pair"});
        QVERIFY(!monitor.space.isDemo() && !monitor.shows("Simulated"));
        QVERIFY(monitor.wordsOf("Source").startsWith("ID 4711"));
        QVERIFY2(monitor.space.bed().physique() == Physique(), "The simulated body is not this patient's");
    }

    void theGaugesShowTheWorstAndGuessNothing() {
        std::vector<SensorStatus> sensors{{.address = "a", .live = true}};
        QCOMPARE(SensorGauges(sensors).words(), "Connected");
        sensors.push_back({.address = "b", .live = true, .batteryPercent = 80, .signalDbm = -90});
        sensors.push_back({.address = "c", .live = true, .batteryPercent = 9, .signalDbm = -50});
        sensors.push_back({.address = "cuff", .intermittent = true});
        QCOMPARE(SensorGauges(sensors).words(), "Signal weak · Battery 9 %");
        sensors[0].live = false;
        QCOMPARE(SensorGauges(sensors).words(), "Not connected · Battery 9 %");
        QVERIFY(SensorGauges().isEmpty());
    }
};

PULSEWARD_TEST(SensorsPageTest)
#include "sensors_page_test.moc"
