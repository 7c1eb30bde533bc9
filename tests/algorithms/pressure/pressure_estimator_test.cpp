#include "algorithms/pressure/index_schedule.h"
#include "algorithms/pressure/pressure_estimator.h"
#include "algorithms/signal/samples.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

using namespace pulseward;

namespace {

/// A patient made of beat and pulse times alone, watched by the timer, the estimator and the schedule.
struct Timings {
    explicit Timings(bool commonClock = true)
        : estimator({namedChannel("II", "mV", 250), namedChannel("PLETH", "", 125)}, commonClock) {}

    void pass(Duration length) {
        for (const Instant end = now + length; now < end;) {
            now += 1s;
            std::vector<Beat> beats;
            for (; nextBeat < now; nextBeat += rr) {
                beats.push_back({.time = nextBeat, .quality = 1, .rr = rr, .pep = pep});
                const Instant foot = nextBeat + pat + monitorDelay(nextBeat) + noise(random) * 1ms;
                coming.push_back({foot, foot + 50ms, foot + 130ms, height, 0, 1, foot + 80ms, fullness});
                rr = usualRr + noise(random) * 12ms;
            }
            std::vector<Pulse> pulses;
            for (; !coming.empty() && coming.front().peak < now; coming.pop_front()) {
                if (probeOn) {
                    pulses.push_back(coming.front());
                }
            }
            for (const PulseArrival& arrival : timer.process(now, beats, pulses)) {
                estimator.add(arrival, arm);
                measuredPat = arrival.beat.pat;
            }
            if (const auto slope = estimator.learnFromArm(now)) {
                armSlope = slope;
            }
            estimate = estimator.estimate(now);
            vitals.time = now;
            vitals[Vital::HeartRate] = perMinute(usualRr);
            request = inEnglish(schedule.update(vitals, estimate).value_or(Phrase()));
        }
    }

    void cuff(double sys, double dia) {
        const CuffReading reading{now, CuffMethod::Typed, {sys}, {dia}, {}, 2_mmHg};
        estimator.calibrate(reading);
        schedule.calibrated(reading);
    }

    double sys() const { return estimate.absence ? kMissing : estimate.value->sys.mmHg; }
    bool asksBecause(const char* words) const { return request.find(words) != std::string::npos; }

    Duration pat = 250ms;
    Duration usualRr = 800ms;
    double height = 1;
    double fullness = 0.4;
    std::optional<Duration> pep;
    ArmPose arm;
    std::optional<SlopeEvidence> armSlope;
    bool probeOn = true;
    std::function<Duration(Instant)> monitorDelay = [](Instant) { return 0s; };

    PulseArrivalTimer timer;
    PressureEstimator estimator;
    IndexSchedule schedule;
    std::mt19937 random{1};
    std::normal_distribution<double> noise{0, 1.5};
    Instant now;
    Instant nextBeat;
    Duration rr = 800ms;
    std::deque<Pulse> coming;
    Vitals vitals;
    PressureEstimate estimate;
    std::optional<Duration> measuredPat;
    std::string request;
};

Timings calibrated(Duration pat = 250ms) {
    Timings story;
    story.pat = pat;
    story.pass(1min);
    story.cuff(120, 70);
    story.pass(20s);
    return story;
}

} // namespace

class PressureEstimatorTest : public QObject {
    Q_OBJECT

private slots:
    void showsNothingBeforeACuffReading() {
        Timings story;
        story.pass(2min);
        QVERIFY(story.estimate.absence == Absence::NeedsCuff && !story.estimate.value);
        QVERIFY(story.asksBecause("to start"));
        story.cuff(120, 70);
        story.pass(1s);
        QVERIFY(std::abs(story.sys() - 120) < 1);
        QCOMPARE(story.request, "");
    }

    void needsOneClock() {
        Timings story(false);
        story.pass(1min);
        story.cuff(120, 70);
        story.pass(1min);
        QVERIFY(story.estimate.absence == Absence::NoCommonClock);
    }

    void pairsAPulseThatComesAfterTheNextBeat() {
        Timings story;
        story.usualRr = 450ms;
        story.pat = 610ms;
        story.pass(30s);
        QVERIFY(abs(story.measuredPat.value_or(0s) - 610ms) < 6ms);
    }

    void learnsThePatientsSlope() {
        Timings story = calibrated();
        const auto sysAt = [](Duration pat) { return 120 * std::exp(-0.011 * milliseconds(pat - 250ms)); };
        std::vector<double> errors;
        for (const Duration pat : {275ms, 245ms, 275ms, 245ms, 275ms}) {
            story.pat = pat;
            story.pass(10min);
            errors.push_back(std::abs(story.sys() - sysAt(pat)));
            story.cuff(sysAt(pat), 0.6 * sysAt(pat));
            story.pass(30s);
        }
        QVERIFY(errors.front() > 10);
        QVERIFY(errors.back() < 3);
    }

    void aMistypedReadingTeachesNoSlope() {
        Timings story = calibrated();
        story.pat = 260ms;
        story.pass(2min);
        story.cuff(210, 70);
        story.pass(30s);
        story.cuff(113, 66);
        story.pass(30s);
        story.pat = 280ms;
        story.pass(1min);
        QVERIFY(std::abs(story.sys() - 101) < 3);
    }

    void growsUncertainWithTimeAndDistance() {
        Timings story = calibrated();
        const Pressure fresh = story.estimate.value->sysSd;
        story.pass(1h);
        const Pressure old = story.estimate.value->sysSd;
        QVERIFY(fresh < 4_mmHg && old > 6_mmHg);
        story.pat = 320ms;
        story.pass(1min);
        QVERIFY(story.estimate.absence == Absence::TooUncertain);
        QVERIFY(story.estimate.value->sys < 85_mmHg); // The alarms still see the collapse.
    }

    void turnsToDashesWhenPulsesStop() {
        Timings story = calibrated();
        story.probeOn = false;
        story.pass(12s);
        QVERIFY(story.estimate.absence == Absence::PoorSignal);
        story.cuff(100, 60);
        story.pass(1min);
        story.probeOn = true;
        story.pass(30s);
        QVERIFY(std::abs(story.sys() - 100) < 2);
    }

    void scatteredPulsesGiveNoEstimate() {
        Timings story = calibrated();
        story.monitorDelay = [late = false](Instant) mutable { return (late = !late) ? 70ms : -70ms; };
        story.pass(20s);
        QVERIFY(story.estimate.absence == Absence::PoorSignal && !story.estimate.value);
    }

    void narrowedVesselsDoNotHideAFall() {
        Timings story = calibrated();
        story.pat = 270ms;
        story.height = 0.5;
        story.fullness = 0.5;
        story.pass(1min);
        QVERIFY(std::abs(story.sys() - 108) < 1.5);
    }

    void aChangeOfPepIsNotAChangeOfPressure() {
        Timings story;
        story.pep = 90ms;
        story.pass(1min);
        story.cuff(120, 70);
        story.pass(20s);
        story.pep = 60ms;
        story.pat -= 30ms;
        story.pass(1min);
        QVERIFY(std::abs(story.sys() - 120) < 1);
    }

    void doesNotJumpWhenTheIcgComesOrGoes() {
        Timings story = calibrated();
        for (const auto pep : std::initializer_list<std::optional<Duration>>{90ms, {}, 115ms, {}}) {
            story.pep = pep;
            for (int second = 0; second < 40; ++second) {
                story.pass(1s);
                QVERIFY(std::abs(story.sys() - 120) < 1.5);
            }
        }
    }

    void learnsFromARaisedArmAndIsNotFooledByIt() {
        Timings story = calibrated();
        const double map = 70 + 50 / 3.0;
        for (const double hydrostatic : {25.0, 0.0, -30.0, 25.0}) {
            story.arm.moving = true;
            story.pass(2s);
            story.pat = 250ms - 75ms * std::log(1 - hydrostatic / map);
            story.height = 1 + hydrostatic / 50;
            story.pass(2s);
            story.arm = {{hydrostatic}, false};
            story.pass(40s);
            QVERIFY(std::abs(story.sys() - 120) < 2.5);
            QVERIFY(std::abs(story.armSlope.value().mmHgPerMs + 0.75 * map / 75) < 0.1);
        }
    }

    void aMeasuredSlopeScalesTheNextChange() {
        Timings story = calibrated();
        story.estimator.learn({-1.1, 0.05});
        story.pat = 260ms;
        story.pass(1min);
        QVERIFY(story.sys() < 112.5); // The population's slope gives 113.5.
    }

    void removesAMonitorsSawtooth() {
        Timings story;
        story.pat = 520ms;
        story.monitorDelay = [](Instant time) { return std::fmod(seconds(time) + 20, 78) / 78 * 31ms; };
        story.pass(1min);
        story.cuff(120, 70);
        story.pass(2min);
        for (int i = 0; i < 30; ++i) {
            story.pass(10s);
            QVERIFY(std::abs(story.sys() - 120) < 3);
        }
    }

    void afterARestartWaitsUntilTheSawtoothIsFoundAgain() {
        const auto delayed = [](double phase) {
            Timings story;
            story.pat = 520ms;
            story.monitorDelay = [=](Instant time) {
                return std::fmod(seconds(time) + phase, 78) / 78 * 31ms;
            };
            return story;
        };
        Timings before = delayed(20);
        before.pass(1min);
        before.cuff(120, 70);
        before.pass(4min);
        Memo memo(before.now);
        before.estimator.save(memo);
        for (const double phase : {0.0, 25.0, 50.0, 70.0}) {
            Timings after = delayed(phase);
            after.estimator.restore(Memo(memo.text(), 1min));
            after.pass(90s);
            QVERIFY(after.estimate.absence == Absence::Learning);
            after.pass(30s);
            QVERIFY(std::abs(after.sys() - 120) < 3);
        }
    }

    void afterARestartAReadingThatIsDueAgainDoesNotCount() {
        Timings before = calibrated();
        before.pass(238min);
        Memo memo(before.now);
        before.estimator.save(memo);
        for (const auto ago : {1min, 2min}) {
            Timings after;
            after.estimator.restore(Memo(memo.text(), ago));
            after.pass(30s);
            QCOMPARE(after.estimate.value.has_value(), ago == 1min);
        }
    }

    void stepsInAnUndelayedPulseAreNoSawtooth() {
        Timings story = calibrated();
        for (int step = 0; step < 12; ++step) {
            story.pat = step % 2 == 0 ? 280ms : 250ms;
            story.pass(45s);
            QVERIFY(std::abs(story.sys() - (step % 2 == 0 ? 101.4 : 120)) < 1.5);
        }
    }

    void aSteadyFallIsNotTakenForASawtooth() {
        Timings story = calibrated();
        story.pass(1h);
        for (int second = 0; second < 60; ++second) {
            story.pat += 0.5ms;
            story.pass(1s);
        }
        QVERIFY(story.sys() > 101 && story.sys() < 106);
    }

    void asksForAReadingAndSaysWhy() {
        Timings fallen = calibrated();
        fallen.pat = 275ms;
        fallen.pass(1min);
        QVERIFY(fallen.asksBecause("Pressure has moved"));

        Timings quickened = calibrated();
        quickened.usualRr = 550ms;
        quickened.pass(1min);
        QVERIFY(quickened.asksBecause("Heart rate went suddenly from 75"));

        Timings quiet = calibrated();
        quiet.pass(239min);
        QCOMPARE(quiet.request, "");
        quiet.pass(1min);
        QVERIFY(quiet.asksBecause("4 hours"));
    }
};

PULSEWARD_TEST(PressureEstimatorTest)
#include "pressure_estimator_test.moc"
