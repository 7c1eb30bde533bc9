#include "devices/live/sensor_alarms.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

namespace {

struct WatchedSensors {
    std::vector<SensorHealth> sensors{
        {0, {.address = "serial:a", .model = "Patch", .live = true}, false, true},
        {1, {.address = "serial:b", .live = true}, false, true}};
    SensorAlarms alarms;
    std::vector<Alarm> events;

    std::vector<Alarm> active() {
        alarms.update(sensors, {}, events);
        return alarms.active();
    }
    void lose(std::size_t sensor) {
        sensors[sensor].overdue = true;
        sensors[sensor].watchesHeart = false;
        sensors[sensor].status.problem = "The port is busy.";
    }
};

} // namespace

class SensorAlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void silenceIsWorseOnceNothingWatchesTheHeart() {
        WatchedSensors bed;
        QVERIFY(bed.active().empty());
        bed.lose(0);
        QCOMPARE(inEnglish(bed.active().at(0).reason), "No signal from Patch (serial:a). The port is busy.");
        QCOMPARE(bed.active().at(0).priority, Priority::Low);
        bed.lose(1);
        const std::vector<Alarm> both = bed.active();
        QCOMPARE(std::ranges::count(both, Priority::Medium, &Alarm::priority), 2);
        QVERIFY(both[0].id != both[1].id);
    }

    void unpairingEndsASensorsAlarmsAndAnEmptyBedDoesNotSound() {
        WatchedSensors bed;
        bed.lose(0);
        const Alarm lost = bed.active().at(0);
        bed.sensors.clear();
        QCOMPARE(bed.active().size(), 1U);
        QCOMPARE(bed.active()[0].kind, AlarmKind::NoSensor);
        QCOMPARE(bed.active()[0].outcome, Outcome::Held);
        QVERIFY(bed.events.at(1).id == lost.id && bed.events.at(1).end);
    }

    void aBatteryAlarmRisesAndDoesNotFlicker() {
        WatchedSensors bed;
        const auto at = [&](int percent) {
            bed.sensors[0].status.batteryPercent = percent;
            return bed.active().empty() ? std::nullopt : std::optional(bed.active()[0].priority);
        };
        QVERIFY(!at(21));
        QVERIFY(at(20) == Priority::Low && at(22) == Priority::Low && at(6) == Priority::Low);
        QVERIFY(at(5) == Priority::Medium && at(7) == Priority::Medium);
        QVERIFY(!at(24));
    }
};

PULSEWARD_TEST(SensorAlarmsTest)
#include "sensor_alarms_test.moc"
