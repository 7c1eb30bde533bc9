#include "tests/algorithms/pressure/cuff/cuff_bench.h"
#include "tests/support/registry.h"

#include <QTest>

#include <functional>

using namespace pulseward;
using testing::CuffBench;
using testing::Transducer;

namespace {

/// A press of a button, a fault or its repair, or a change in the patient.
void disturb(CuffBench& bench, std::mt19937& random, bool& ordered) {
    const auto oneIn = [&](unsigned n) { return random() % n == 0; };
    switch (random() % 10) {
    case 0:
    case 1:
        bench.controller.start(static_cast<CycleKind>(random() % 3));
        ordered = true;
        break;
    case 2:
        bench.controller.stop();
        QVERIFY(bench.controller.command() == CuffCommand{});
        break;
    case 3:
    case 4:
        bench.transducer = oneIn(2) ? Transducer::Works : static_cast<Transducer>(random() % 6);
        break;
    case 5:
        bench.bladder.leak = oneIn(3) ? static_cast<double>(random() % 100) / 100.0 : 0.0;
        break;
    case 6:
        bench.bladder.dumpStuck = oneIn(6);
        break;
    case 7:
        bench.findsOnTheWayUp = oneIn(2);
        bench.findsOnTheWayDown = oneIn(2);
        break;
    case 8:
        bench.inputs.armMoving = oneIn(5);
        break;
    default:
        bench.sys = 50.0 + static_cast<double>(random() % 300);
        bench.heartRate = 25.0 + static_cast<double>(random() % 180);
        bench.inputs.expectedSys = {oneIn(9) ? kMissing : static_cast<double>(random() % 500)};
    }
}

void checkSafety(unsigned seed) {
    std::mt19937 random(seed);
    CuffBench bench(seed % 2 == 0);
    bench.bladder.fill = 10.0 + static_cast<double>(random() % 50);
    bench.bladder.slack = static_cast<double>(random() % 3);
    Duration inflated{};
    Duration empty{};
    Duration shut{};
    bool ordered = false;
    bool valveFailed = false;
    for (int tick = 0; tick < 12000; ++tick) {
        if (random() % (50 + 100 * (seed % 8)) == 0) {
            disturb(bench, random, ordered);
        }
        const std::size_t starts = bench.starts.size();
        bench.tick();
        const bool isEmpty = bench.bladder.mmHg < 15.2;
        valveFailed = !isEmpty && (valveFailed || bench.bladder.dumpStuck);
        inflated = isEmpty ? 0s : inflated + kTickLength;
        empty = isEmpty ? empty + kTickLength : 0s;
        shut = bench.controller.command().dump ? 0s : shut + kTickLength;

        const auto where = [&] { return QString("seed %1, tick %2").arg(seed).arg(tick).toUtf8(); };
        // A stuck valve and a sensor that reads empty look like an empty cuff: that takes a relief valve.
        const bool fooled =
            valveFailed && bench.controller.status().pressure.value_or(kCuffEmpty) < kCuffEmpty;
        if (fooled && bench.bladder.mmHg > 20.0) {
            return;
        }
        QVERIFY2(bench.bladder.mmHg <= 300.0, where());
        QVERIFY2(shut <= 175s, where());
        // Software cannot open a stuck valve.
        QVERIFY2(inflated <= 180s || valveFailed, where());
        if (bench.starts.size() > starts && !std::exchange(ordered, false) && starts > 0) {
            QVERIFY2(empty >= 30s || valveFailed, where());
            QVERIFY2(bench.starts[starts] - bench.starts[starts - 1] >= 5min, where());
        }
    }
}

} // namespace

class CuffControllerTest : public QObject {
    Q_OBJECT

private slots:
    void keepsTheSafetyLimitsWhateverHappens() {
        for (unsigned seed = 0; seed < 160 && !QTest::currentTestFailed(); ++seed) {
            checkSafety(seed);
        }
    }

    void guardVentsACuffThatAControllerWouldHoldOrOverfill() {
        for (const double pump : {0.05, 1.0}) {
            CuffGuard guard;
            testing::Bladder bladder;
            Instant now;
            for (CuffCommand command{.pump = pump, .dump = false}; !command.dump;
                 command = guard.permit(command)) {
                bladder.step(command);
                guard.observe(now += kTickLength, Pressure{bladder.mmHg}, command);
                QVERIFY(bladder.mmHg < 300.0 && now < Instant(175s));
            }
            QVERIFY(guard.trip() == (pump < 1.0 ? CycleFault::TooLong : CycleFault::TooHigh));
        }
    }

    void rampsSteadilyInAnyCuffAndSlowerForASlowHeart() {
        for (const double fill : {12.0, 25.0, 50.0}) {
            for (const auto& [heartRate, rate] : {std::pair(40.0, 5.0), std::pair(150.0, 10.0)}) {
                CuffBench bench;
                bench.bladder.fill = fill;
                bench.heartRate = heartRate;
                bench.inflateTo(70);
                while (!bench.controller.command().dump) {
                    const double before = bench.bladder.mmHg;
                    bench.tick();
                    QVERIFY(std::abs((bench.bladder.mmHg - before) * kTicksPerSecond / rate - 1.0) < 0.15);
                }
                bench.pass(5s);
                QVERIFY(bench.cycles.at(0).reading && bench.cycles.at(0).peak < 143_mmHg);
            }
        }
    }

    void stopsAnIntermediateCycleEarlyOnlyWhenSure() {
        for (const double confidence : {0.3, 0.9}) {
            CuffBench bench;
            bench.confidence = confidence;
            bench.controller.start(CycleKind::Intermediate);
            bench.pass(40s);
            QCOMPARE(bench.cycles.at(0).peak.mmHg<bench.sys, confidence> 0.5);
        }
    }

    void bleedsWhenAskedOrWhenTheInflationFindsNothing() {
        for (const CycleKind kind : {CycleKind::Deflation, CycleKind::Full}) {
            CuffBench bench;
            bench.findsOnTheWayUp = false;
            bench.inflateTo(170, kind);
            bench.pass(15s);
            QVERIFY(bench.controller.status().phase == CuffPhase::Bleeding);
            const double before = bench.bladder.mmHg;
            bench.pass(10s);
            QVERIFY(std::abs(before - bench.bladder.mmHg - 36.0) < 6.0);
            bench.pass(40s);
            QVERIFY(bench.cycles.at(0).reading && !bench.controller.status().fault);
        }
    }

    void asksUntilANurseHasStartedTheFirstCycleAndAfterStop() {
        CuffBench bench;
        bench.pass(10min);
        QVERIFY(bench.starts.empty() && bench.says(bench.controller.request(), "needs a cuff reading"));
        bench.inflateTo(60);
        QVERIFY(!bench.controller.request() && bench.controller.status().automatic);
        bench.controller.stop();
        bench.pass(10min);
        QCOMPARE(bench.starts.size(), 1U);
        QVERIFY(!bench.cycles.at(0).reading && bench.says(bench.cycles.at(0).note, "stopped"));
        QVERIFY(bench.controller.request() && !bench.controller.status().fault);
    }

    void keepsTheSchedule() {
        CuffBench bench(true);
        QVERIFY(bench.controller.status().nextDue == Instant(60s));
        bench.pass(90s);
        const Instant first = bench.cycles.at(0).reading.value().time;
        QVERIFY(bench.controller.status().nextDue == first + 4h);

        bench.estimate.value.value().sys = 110_mmHg;
        bench.pass(1min);
        QVERIFY(bench.says(bench.controller.status().why, "moved 10 %") && !bench.controller.request());
        QVERIFY(bench.starts.size() == 1 && bench.controller.status().nextDue < first + 5min);
        bench.pass(15min);
        QCOMPARE(bench.cycles.size(), 2U);

        bench.heartRate = 110;
        bench.pass(40s);
        QVERIFY(bench.says(bench.controller.status().why, "Heart rate went suddenly"));
        bench.pass(10min);
        bench.estimate.value.value().sysSd = 16_mmHg;
        bench.pass(40s);
        QVERIFY(bench.says(bench.controller.status().why, "growing uncertain"));

        bench.pass(4h + 2min);
        QCOMPARE(bench.cycles.size(), 5U);
        QVERIFY(bench.cycles[3].peak.mmHg > bench.sys && bench.cycles[4].peak.mmHg < bench.sys);
    }

    void renewsAMildlyUncertainEstimateEveryQuarterHourAtMost() {
        CuffBench bench(true);
        bench.pass(90s);
        bench.estimate.value.value().sysSd = 11_mmHg;
        bench.pass(14min);
        QCOMPARE(bench.starts.size(), 1U);
        bench.pass(2min);
        QCOMPARE(bench.starts.size(), 2U);
    }

    void waitsForARestlessPatientAndThenAsksANurse() {
        CuffBench bench(true);
        bench.inputs.restless = true;
        bench.pass(9min);
        QVERIFY(bench.starts.empty() && !bench.controller.request());
        bench.pass(2min);
        QVERIFY(bench.starts.empty() && bench.controller.request());
        bench.inputs.restless = false;
        bench.pass(1s);
        QCOMPARE(bench.starts.size(), 1U);
    }

    void takesReadingsWithoutAContinuousPressureButAsksForNone() {
        for (const bool automatic : {false, true}) {
            CuffBench bench(automatic);
            bench.estimate = {.absence = Absence::NoSensor};
            bench.pass(2min);
            QVERIFY(bench.cycles.empty() != automatic && !bench.controller.request());
        }
    }

    void endsTheCycleWithTheReason() {
        const std::vector<std::pair<const char*, std::function<void(CuffBench&)>>> faults{
            {"leaks", [](CuffBench& b) { b.bladder.leak = 0.5; }},
            {"does not fill", [](CuffBench& b) { b.bladder.leak = 5.0; }},
            {"blocked", [](CuffBench& b) { b.bladder.fill = 400.0; }},
            {"Motion", [](CuffBench& b) { b.inputs.armMoving = true; }},
            {"Motion", [](CuffBench& b) { b.inputs.findings.disturbed = true; }},
            {"sensor", [](CuffBench& b) { b.transducer = Transducer::Missing; }},
            {"sensor", [](CuffBench& b) { b.transducer = Transducer::Frozen; }},
            {"sensor", [](CuffBench& b) { b.transducer = Transducer::Absurd; }}};
        for (const auto& [words, cause] : faults) {
            CuffBench bench;
            bench.inflateTo(60);
            cause(bench);
            bench.pass(8s);
            QVERIFY2(bench.controller.command().dump && bench.says(bench.controller.status().fault, words),
                     words);
            bench.pass(5s);
            QVERIFY2(!bench.cycles.at(0).reading && bench.says(bench.cycles.at(0).note, words), words);
        }
    }

    void triesThreeTimesAndThenWaitsForANurse() {
        CuffBench bench(true);
        bench.bladder.leak = 5.0;
        bench.pass(1h);
        QCOMPARE(bench.starts.size(), 3U);
        QVERIFY(bench.controller.request() && !bench.controller.status().automatic);
        bench.bladder.leak = 0.0;
        bench.controller.start(CycleKind::Full);
        bench.pass(40s);
        QVERIFY(bench.cycles.at(0).reading && !bench.controller.status().fault);
    }

    void announcesACuffThatDoesNotEmptyEvenAfterStop() {
        CuffBench bench;
        bench.bladder.dumpStuck = true;
        bench.inflateTo(135);
        bench.pass(15s);
        bench.controller.stop();
        QVERIFY(bench.controller.staysInflated() &&
                bench.says(bench.controller.status().fault, "take it off"));
        bench.bladder.dumpStuck = false;
        bench.pass(5s);
        QVERIFY(!bench.controller.staysInflated());
    }

    void onlyWatchesARecordedCuff() {
        CuffBench bench(true, false);
        bench.controller.start(CycleKind::Full);
        bench.pass(2min);
        QVERIFY(bench.starts.empty() && bench.controller.request() && !bench.controller.status().canCommand);
        bench.bladder = {.dumpStuck = true, .mmHg = 150.0};
        bench.pass(179s);
        QVERIFY(!bench.controller.status().fault);
        bench.pass(2s);
        QVERIFY(bench.controller.staysInflated());
    }

    void guessesHigherForTheOldAndForAQuickPulse() {
        QVERIFY(roughSystolic({.ageYears = 80}, {}) > roughSystolic({.ageYears = 25}, {}) + 15_mmHg);
        QVERIFY(roughSystolic({}, 190ms) > roughSystolic({}, 280ms));
        QVERIFY(roughSystolic({}, 600ms) == roughSystolic({}, {}));
        QVERIFY(roughSystolic({.heightCm = 0.0, .weightKg = 1e9}, 200ms) < 170_mmHg);
    }
};

PULSEWARD_TEST(CuffControllerTest)
#include "cuff_controller_test.moc"
