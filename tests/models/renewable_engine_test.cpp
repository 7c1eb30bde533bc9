#include "devices/simulator/simulator.h"
#include "models/renewable_engine.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

using namespace pulseward;

class RenewableEngineTest : public QObject {
    Q_OBJECT

private slots:
    void timeLimitsAndIdsGoOnButTheCalibrationDoesNot() {
        const auto patient = makeSimulator(loadScenario("stable"));
        RenewableEngine engine(patient->info(), {}, std::nullopt);
        const auto runTo = [&](double second) {
            Delivery delivery;
            patient->read(atSecond(second), delivery);
            engine.push(delivery, atSecond(second));
        };
        Limits limits = defaultLimits();
        limits[Vital::HeartRate].low = LimitPair{120, 110};
        engine.setLimits(limits);
        engine.addCuffReading({.time = atSecond(110), .sys = 130_mmHg, .dia = 80_mmHg});
        runTo(50.55);
        engine.renew(patient->info());
        QCOMPARE(seconds(engine.now()), 50.5);
        QVERIFY(engine.activeAlarms().empty());
        runTo(120);

        const EngineOutput output = engine.takeOutput();
        QCOMPARE(output.vitals.size(), 120U);
        QCOMPARE(seconds(output.vitals.back().time), 120.0);
        QVERIFY(output.vitals[49][Vital::Sys].value() && !output.vitals[100][Vital::Sys].value());
        QCOMPARE(seconds(output.cuffReadings.back().time), 110.0);
        QVERIFY(std::ranges::is_sorted(output.beats, {}, &Beat::time));

        std::vector<Alarm> low = output.alarms;
        std::erase_if(low, [](const Alarm& alarm) { return alarm.kind != AlarmKind::HrLow; });
        std::set<std::uint64_t> ids;
        for (const Alarm& alarm : low) {
            QCOMPARE(ids.insert(alarm.id).second, !alarm.end);
        }
        QCOMPARE(std::ranges::count(low, std::optional(atSecond(50.5)), &Alarm::end), 1);
        QVERIFY(!low.back().end && low.back().onset > atSecond(50));
    }
};

PULSEWARD_TEST(RenewableEngineTest)
#include "renewable_engine_test.moc"
