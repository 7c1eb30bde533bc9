#include "algorithms/engine.h"
#include "tests/devices/simulator/simulated_recording.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>
#include <map>
#include <numeric>

using namespace pulseward;
using namespace pulseward::simulated;

namespace {

void pumpFully(Source& source, double /*time*/, double /*cuff*/) {
    source.command({.pump = 1.0, .dump = false});
}

/// Pumps up to a pressure, and shuts the air in.
Recording holdCuffAt(const Scenario& scenario, double mmHg) {
    bool reached = false;
    return drive(scenario, 30, [&](Source& source, double, double cuff) {
        reached = reached || cuff >= mmHg;
        source.command({.pump = reached ? 0.0 : std::clamp((mmHg - cuff) / 20.0, 0.2, 1.0), .dump = false});
    });
}

/// A patient with no swings of their own, seen by perfect sensors.
Scenario steady() {
    Scenario scenario;
    BodyCondition& condition = scenario.initial;
    condition.variability = condition.toneDrift = condition.noise = condition.baselineDrift =
        condition.mainsMv = 0.0;
    return scenario;
}

std::vector<double> intervals(std::vector<double> times) {
    std::adjacent_difference(times.begin(), times.end(), times.begin());
    return {times.begin() + 1, times.end()};
}

} // namespace

class SimulatorTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheSameSamplesHoweverItIsRead() {
        Scenario scenario = loadScenario("hypotension");
        scenario.initial.ectopicsPerMinute = 6;
        const Recording whole = record(scenario, 100.5, 1e6);
        const Recording cut = record(scenario, 100.5, 0.03);
        QCOMPARE(whole.traces.size(), 18U);
        for (const auto& [name, trace] : whole.traces) {
            QVERIFY2(trace.values == cut[name].values, name.c_str());
        }
        QCOMPARE(whole.cuffReadings.size(), 1U);
        QVERIFY(whole.cuffReadings == cut.cuffReadings);
        ++scenario.seed;
        QVERIFY(record(scenario, 100.5)["II"].values != whole["II"].values);
    }

    void liveItHidesTheTruthAndHasACuffReadingInItsPreRoll() {
        const auto source = makeSimulator(loadScenario("stable"));
        const SourceInfo& info = source->info();
        QCOMPARE(info.origin, Origin::Simulated);
        QVERIFY(!info.duration && info.oximeterCurve && !findRole(info.channels, Role::Arterial));
        QVERIFY(!findRole(info.channels, Role::Unknown));
        Delivery delivery;
        QVERIFY(source->read(Instant(info.preRoll), delivery));
        QCOMPARE(delivery.cuffReadings.size(), 1U);
        QVERIFY(source->read(atSecond(1000), delivery));
        QCOMPARE(seconds(delivery.cuffReadings.at(0).time), 935.0);
    }

    void meetsItsCondition_data() {
        QTest::addColumn<double>("sys");
        QTest::addColumn<double>("dia");
        QTest::addColumn<double>("rate");
        QTest::addColumn<double>("spo2");
        QTest::newRow("at rest") << 120.0 << 75.0 << 72.0 << 97.0;
        QTest::newRow("in shock") << 65.0 << 40.0 << 150.0 << 82.0;
        QTest::newRow("stiff and slow") << 220.0 << 80.0 << 35.0 << 100.0;
        QTest::newRow("racing") << 90.0 << 70.0 << 220.0 << 60.0;
    }

    void meetsItsCondition() {
        QFETCH(double, sys);
        QFETCH(double, dia);
        QFETCH(double, rate);
        QFETCH(double, spo2);
        Scenario scenario = steady();
        scenario.initial.sysMmHg = sys;
        scenario.initial.diaMmHg = dia;
        scenario.initial.heartRate = rate;
        scenario.initial.spo2 = spo2;
        const Recording recording = record(scenario, 60);
        const Waveform& pressure = recording["ABP"];
        VERIFY_NEAR(pressure.highest(10, 60), sys, 0.025 * sys);
        VERIFY_NEAR(pressure.lowest(10, 60), dia, 0.025 * dia);
        VERIFY_NEAR(static_cast<double>(recording.beats().size()), rate, 1);
        VERIFY_NEAR(static_cast<double>(recording["RESP"].crossings(0.1, 2).size()), 14, 1);
        VERIFY_NEAR(recording["TEMP"].values.back(), 36.8, 0.01);
        const double ratio = recording["RED"].modulation(10, 60) / recording["IR"].modulation(10, 60);
        VERIFY_NEAR(OximeterCurve().spo2(ratio), spo2, 0.3);
    }

    void theLightDipsAMillisecondSoonerForEachMmHg() {
        Scenario scenario = steady();
        const Recording normal = record(scenario, 60);
        VERIFY_NEAR(normal.delayMs("IR", -1) - normal.delayMs("ABP", 1), 20, 20);
        scenario.initial.sysMmHg *= 1.2;
        scenario.initial.diaMmHg *= 1.2;
        VERIFY_NEAR((record(scenario, 60).delayMs("IR", -1) - normal.delayMs("IR", -1)) / 24.0, -1.0, 0.2);
    }

    void preEjectionDelaysThePulseAndLeavesThePressure() {
        Scenario scenario = steady();
        const Recording before = record(scenario, 60);
        scenario.initial.preEjectionMs += 30;
        const Recording after = record(scenario, 60);
        VERIFY_NEAR(after.delayMs("IR", -1) - before.delayMs("IR", -1), 30, 3);
        VERIFY_NEAR(after["ABP"].highest(10, 60), before["ABP"].highest(10, 60), 0.5);
    }

    void anEctopicBeatIsEarlyAndWeakAndFollowedByAPause() {
        Scenario scenario = steady();
        scenario.initial.heartRate = 60;
        scenario.initial.ectopicsPerMinute = 10;
        const Recording recording = record(scenario, 600);
        const std::vector<double> beats = recording.beats();
        int ectopics = 0;
        for (std::size_t i = 1; i + 1 < beats.size(); ++i) {
            if (beats[i] - beats[i - 1] < 0.8) {
                ++ectopics;
                VERIFY_NEAR(beats[i + 1] - beats[i - 1], 2.0, 0.01);
                QVERIFY(recording["ABP"].highest(beats[i] + 0.2, beats[i + 1]) < 105);
            }
        }
        VERIFY_NEAR(ectopics, 100, 25);
    }

    void fibrillationIsIrregularAtTheSameMeanRate() {
        Scenario scenario;
        const auto unevenShare = [&] {
            const std::vector<double> changes = intervals(intervals(record(scenario, 300).beats()));
            return static_cast<double>(
                       std::ranges::count_if(changes, [](double c) { return std::abs(c) > 0.1; })) /
                   360;
        };
        QVERIFY(unevenShare() < 0.01);
        scenario.initial.rhythm = Rhythm::AtrialFibrillation;
        QVERIFY(unevenShare() > 0.5);
        VERIFY_NEAR(static_cast<double>(record(scenario, 300).beats().size()), 360, 20);
    }

    void breathingStopsAndResumes() {
        Scenario scenario;
        scenario.ramps = {{&BodyCondition::respRate, atSecond(20), 10s, 0},
                          {&BodyCondition::respRate, atSecond(60), 0s, 15}};
        const Recording recording = record(scenario, 70);
        QVERIFY(recording["RESP"].highest(35, 60) < -0.2);
        QVERIFY(recording["RESP"].highest(60, 64) > 0.3);
    }

    void staysPhysicalAtTheEndsOfItsRanges() {
        for (int corner = 0; corner < 16; ++corner) {
            Scenario scenario;
            BodyCondition& condition = scenario.initial;
            condition.variability = 3;
            condition.ectopicsPerMinute = 40;
            condition.heartRate = (corner & 1) != 0 ? 220 : 20;
            condition.diaMmHg = (corner & 2) != 0 ? 160 : 20;
            condition.sysMmHg = (corner & 4) != 0 ? 260 : condition.diaMmHg + 20;
            condition.rhythm = (corner & 8) != 0 ? Rhythm::AtrialFibrillation : Rhythm::Sinus;
            const Recording recording = record(scenario, 60);
            for (const auto& [name, trace] : recording.traces) {
                QVERIFY(std::ranges::all_of(trace.values, [](double value) { return std::isfinite(value); }));
            }
            QVERIFY(recording["ABP"].lowest(0, 60) > 0);
            QVERIFY(recording["ABP"].highest(0, 60) < 1.7 * condition.sysMmHg);
        }
    }

    void aLossIsMissingSamplesAndChangesNothingElse() {
        Scenario scenario;
        const Recording intact = record(scenario, 10);
        scenario.losses = {{"II", atSecond(2), atSecond(5)}};
        const Recording lossy = record(scenario, 10);
        QVERIFY(std::ranges::all_of(lossy["II"].between(2, 5), isMissing));
        QVERIFY(std::ranges::equal(lossy["II"].between(0, 2), intact["II"].between(0, 2)));
        QVERIFY(std::ranges::equal(lossy["II"].between(5, 10), intact["II"].between(5, 10)));
        QVERIFY(lossy["V5"].values == intact["V5"].values);
    }

    void theCuffIsUnbiasedAndErrsAsStated() {
        Scenario scenario = steady();
        scenario.cuff = {.first = atSecond(30), .interval = 30s, .errorSd = 3_mmHg};
        const std::vector<CuffReading> readings = record(scenario, 3001).cuffReadings;
        QCOMPARE(readings.size(), 100U);
        double sys = 0.0;
        double dia = 0.0;
        double squares = 0.0;
        for (const CuffReading& reading : readings) {
            sys += reading.sys.mmHg / 100;
            dia += reading.dia.mmHg / 100;
            squares += std::pow(reading.sys.mmHg - 120, 2) / 100;
        }
        VERIFY_NEAR(sys, 120, 1);
        VERIFY_NEAR(dia, 75, 1);
        VERIFY_NEAR(std::sqrt(squares), 3, 0.6);
        scenario.cuff.enabled = false;
        QVERIFY(record(scenario, 100).cuffReadings.empty());
    }

    void theCuffFillsBleedsAndDumpsAsItsCommandsPromise() {
        const Recording recording = drive(steady(), 14, [](Source& source, double time, double) {
            source.command({.pump = time < 6 ? 1.0 : 0.0, .bleed = time < 7 ? 0.0 : 1.0, .dump = time >= 11});
        });
        const Waveform& cuff = recording["CUFF"];
        VERIFY_NEAR(cuff.highest(5, 6) - cuff.lowest(5, 6), 25, 4);
        VERIFY_NEAR(cuff.highest(8, 9) - cuff.lowest(8, 9), 10, 3);
        QVERIFY(cuff.highest(12.2, 14) < 15);
    }

    void theCuffRelievesItselfAndVentsOnSilence() {
        const Recording recording = drive(steady(), 36, [](Source& source, double time, double cuff) {
            if (time < 30) {
                pumpFully(source, time, cuff);
            }
        });
        VERIFY_NEAR(recording["CUFF"].highest(0, 36), 295, 2);
        QVERIFY(recording["CUFF"].lowest(30, 31.8) > 290);
        QVERIFY(recording["CUFF"].highest(34, 36) < 15);
    }

    void eachCuffFaultShowsInThePressure() {
        const auto cuffWith = [](CuffFault fault, const auto& act) {
            Scenario scenario = steady();
            scenario.ownCuff.faults = {{fault, {}, Instant::max()}};
            return drive(scenario, 10, act)["CUFF"];
        };
        QVERIFY(cuffWith(CuffFault::Off, pumpFully).highest(0, 10) < 3);
        VERIFY_NEAR(cuffWith(CuffFault::Leak, pumpFully).highest(0, 10), 35, 10);
        QVERIFY(cuffWith(CuffFault::Block, pumpFully).highest(0, 1) > 200);
        const auto fillAndDump = [](Source& source, double time, double) {
            source.command({.pump = time < 8 ? 1.0 : 0.0, .dump = time >= 8});
        };
        QVERIFY(cuffWith(CuffFault::StuckValve, fillAndDump).lowest(8, 10) > 120);
        Scenario bumped = steady();
        bumped.ownCuff.faults = {{CuffFault::Bump, atSecond(25), atSecond(30)}};
        const Waveform cuff = holdCuffAt(bumped, 150)["CUFF"];
        QVERIFY(cuff.modulation(25, 30) > 10 * cuff.modulation(20, 25));
    }

    void underTheCuffOscillationsPeakNearMapAndTheFingersPulseFadesAtSys() {
        std::map<int, double> oscillation;
        std::map<int, double> light;
        std::map<int, double> delay;
        for (const int mmHg : {20, 50, 75, 92, 110, 135}) {
            const Recording recording = holdCuffAt(steady(), mmHg);
            oscillation[mmHg] = recording["CUFF"].highest(28, 29) - recording["CUFF"].lowest(28, 29);
            light[mmHg] = recording["IR"].modulation(28, 29);
            const double beat = recording.beats().at(30);
            delay[mmHg] = recording["IR"].steepest(beat + 0.1, beat + 0.6, -1) - beat;
            VERIFY_NEAR(recording["ABP"].highest(20, 30), 120, 3);
        }
        QVERIFY(oscillation[50] < oscillation[75] && oscillation[75] < oscillation[92]);
        QVERIFY(oscillation[92] > oscillation[110] && oscillation[110] > oscillation[135]);
        VERIFY_NEAR(oscillation[92], 2.5, 1.5);
        VERIFY_NEAR(light[50] / light[20], 1.0, 0.1);
        QVERIFY(light[110] < 0.6 * light[20] && light[110] > 0.1 * light[20]);
        QVERIFY(light[135] < 0.03 * light[20]);
        QVERIFY(delay[20] < delay[75] && delay[75] < delay[110]);
    }

    void theClosedLoopRecordsTheFirstIndexSoonAfterThePreRoll() {
        Scenario scenario = loadScenario("stable");
        const double opens = seconds(scenario.preRoll);
        const Waveform cuff = record(scenario, opens + 80)["CUFF"];
        QVERIFY(cuff.highest(0, opens + 5) < 1);
        QVERIFY(cuff.highest(opens + 5, opens + 20) > 15);
        QVERIFY(cuff.highest(opens, opens + 80) > scenario.initial.sysMmHg);
        QVERIFY(cuff.values.back() < 1);
    }

    void theImpedanceFallsFromTheAorticOpening() {
        Scenario scenario = steady();
        scenario.hasImpedance = true;
        scenario.initial.respRate = 0;
        const auto steepestFall = [&] {
            const Recording recording = record(scenario, 20);
            const double beat = recording.beats().at(15);
            return 1000 * (recording["Z"].steepest(beat, beat + 0.4, -1) - beat);
        };
        const double before = steepestFall();
        VERIFY_NEAR(before, scenario.initial.preEjectionMs + 65, 15);
        scenario.initial.preEjectionMs += 32;
        VERIFY_NEAR(steepestFall() - before, 32, 5);
        const Waveform impedance = record(scenario, 20)["Z"];
        VERIFY_NEAR(impedance.highest(10, 20) - impedance.lowest(10, 20), 0.1, 0.04);
    }

    void theArmFollowsAPromptAndItsHeightDelaysThePulse() {
        const auto prompted = [](ArmPrompt prompt) {
            return drive(steady(), 40, [&](Source& source, double, double) { source.prompt(prompt); });
        };
        const Recording raised = prompted(ArmPrompt::Raise);
        const Recording hanging = prompted(ArmPrompt::LetHang);
        VERIFY_NEAR(raised["ACC_WRIST_X"].highest(0, 1), 0, 0.03);
        QVERIFY(raised["ACC_WRIST_X"].lowest(5, 40) > 0.9 && raised["ACC_ARM_X"].lowest(5, 40) > 0.9);
        QVERIFY(hanging["ACC_WRIST_X"].highest(5, 40) < -0.9);
        QVERIFY(raised["ACC_CHEST_Z"].lowest(0, 40) > 0.9);
        VERIFY_NEAR(raised.delayMs("IR", -1) - hanging.delayMs("IR", -1), 50, 15);
        QVERIFY(raised["ABP"].values == hanging["ABP"].values);
    }

    void hypotensionLingersBetweenTheLimitsThenCollapsesAndRecovers() {
        const Recording recording = record(loadScenario("hypotension"), 840);
        const Waveform& pressure = recording["ABP"];
        for (int from = 180; from < 360; from += 10) {
            VERIFY_NEAR(pressure.highest(from, from + 10), 85, 4);
            VERIFY_NEAR(pressure.lowest(from, from + 10), 53.5, 3);
        }
        QVERIFY(pressure.highest(420, 540) < 75);
        QVERIFY(pressure.lowest(800, 840) > 63);
    }

    void onTheMonitorHypotensionSoundsMediumThenHighThenClears() {
        const auto source = makeSimulator(loadScenario("hypotension"));
        Engine engine(source->info().channels);
        std::map<Priority, Duration> firstSounded;
        Delivery delivery;
        for (Instant now = atSecond(1); now <= atSecond(900); now += 1s) {
            source->read(now, delivery);
            for (const CuffReading& reading : delivery.cuffReadings) {
                engine.addCuffReading(reading);
            }
            for (const SampleBlock& block : delivery.blocks) {
                engine.push(block);
            }
            for (const Alarm& alarm : engine.activeAlarms()) {
                firstSounded.emplace(alarm.priority, now - Instant(source->info().preRoll));
            }
        }
        QVERIFY(firstSounded.contains(Priority::Medium) && firstSounded.contains(Priority::High));
        QVERIFY(firstSounded[Priority::Medium] > 30s);
        QVERIFY(firstSounded[Priority::High] > firstSounded[Priority::Medium] + 30s);
        QVERIFY(firstSounded[Priority::High] < 6min);
        QVERIFY(engine.activeAlarms().empty());
    }
};

PULSEWARD_TEST(SimulatorTest)
#include "simulator_test.moc"
