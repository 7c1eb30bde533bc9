#include "tests/algorithms/ecg/synthetic_ecg.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::synthetic_ecg;

namespace {

/// Not a whole number of samples at any rate, so that beats fall everywhere between samples.
constexpr double kIntervalS = 0.8037;

SyntheticHeart steady(int beats) {
    return SyntheticHeart().beats(beats, kIntervalS);
}

/// A pacemaker spike and its recharge, as a recorder with a steep 60 Hz low-pass leaves them.
double ringingSpike(double second) {
    const auto pulse = [](double t) {
        const double angle = 2.0 * std::numbers::pi * 60.0 * t;
        return std::exp(-std::pow(t / 0.06, 2)) * (angle == 0.0 ? 1.0 : std::sin(angle) / angle);
    };
    return 3.0 * pulse(second) - 2.0 * pulse(second - 0.008);
}

/// The least and the greatest error of the beats' times in ms, leaving out the first few.
std::pair<double, double> timingErrors(const Run& run, const SyntheticHeart& heart) {
    std::vector<double> errors;
    for (std::size_t i = 5; i < run.beats.size(); ++i) {
        errors.push_back(1000.0 * (seconds(run.beats[i].time) - heart.times.at(i)));
    }
    return {std::ranges::min(errors), std::ranges::max(errors)};
}

} // namespace

class EcgMonitorTest : public QObject {
    Q_OBJECT

private slots:
    void timesEveryBeat_data() {
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("gain");
        QTest::addColumn<QString>("unit");
        QTest::newRow("100 Hz") << 100.0 << 1.0 << "mV";
        QTest::newRow("125 Hz, inverted") << 125.0 << -1.0 << "mV";
        QTest::newRow("130.17 Hz, small") << 130.17 << 0.2 << "mV";
        QTest::newRow("360 Hz, counts") << 360.0 << 5e4 << "";
        QTest::newRow("500 Hz, tiny units") << 500.0 << 1e-3 << "NU";
        QTest::newRow("2000 Hz") << 2000.0 << 1.0 << "mV";
    }

    void timesEveryBeat() {
        QFETCH(double, rateHz);
        QFETCH(double, gain);
        QFETCH(QString, unit);
        const SyntheticHeart heart = steady(30);
        const auto signal = [&](double t) { return gain * (heart(t) + 300.0 + 0.3 * sine(0.3, t)); };
        const Run run =
            monitor({{signal, rateHz, 0.005 * std::abs(gain), unit.toStdString()}}, heart.end() + 1);
        QCOMPARE(run.beats.size(), 30U);
        QCOMPARE(run.count(BeatKind::Normal), 30);
        const auto [earliest, latest] = timingErrors(run, heart);
        QVERIFY(earliest > -2.5 && latest < 2.5);
        QVERIFY(latest - earliest < 1.0);
        QVERIFY(run.longestDelayS <= 0.5);
        QVERIFY(std::abs(run.rateAt(5) - 60.0 / kIntervalS) < 0.5);
        QVERIFY(std::abs(seconds(*run.beats.back().rr) - kIntervalS) < 0.001);
        QVERIFY(std::abs(run.beats.back().amplitudeMv / std::abs(gain) - 1.05) < 0.2);
        QVERIFY(run.beats.back().quality > 0.8);
    }

    void ignoresMains() {
        const SyntheticHeart heart = steady(20);
        for (const double hz : {50.0, 60.0}) {
            const Run run =
                monitor({{[&](double t) { return heart(t) + sine(hz, t); }, 500}}, heart.end() + 1);
            QCOMPARE(run.count(BeatKind::Normal), 20);
            QCOMPARE(run.beats.size(), 20U);
        }
    }

    void timingDoesNotStepWhenALeadIsLost() {
        const SyntheticHeart heart = steady(60);
        const auto first = [&](double t) { return t < 25.3 ? heart(t) : kMissing; };
        const auto later = [&](double t) { return -0.6 * heart(t - 0.02); };
        const Run run = monitor({{first, 500, 0.005}, {later, 125, 0.005}}, heart.end() + 1);
        QCOMPARE(run.beats.size(), 60U);
        const auto [earliest, latest] = timingErrors(run, heart);
        QVERIFY(latest - earliest < 1.5);
        QVERIFY(run.leads[0].off && !run.leads[1].off);
    }

    void timingDoesNotCreepOverHours() {
        const SyntheticHeart heart =
            SyntheticHeart().beats(12000, 0.6037, {{-0.02, 0.015, 0.4}, {0, 0.01, 0.8}, {0.06, 0.04, -0.2}});
        const Run run = monitor({{std::cref(heart), 125, 0.0}}, heart.end() + 1);
        QCOMPARE(run.beats.size(), heart.times.size());
        double creepS = 0.0;
        for (std::size_t early = 100; early < 300; ++early) {
            const std::size_t late = early + 11600;
            creepS += (seconds(run.beats[late].time - run.beats[early].time) -
                       (heart.times[late] - heart.times[early])) /
                      200;
        }
        QVERIFY(std::abs(creepS) < 0.0002);
    }

    void aCleanLeadOutweighsANoisyOne() {
        const SyntheticHeart heart = steady(40);
        std::mt19937 random(2);
        const auto noisy = [&](double t) {
            return heart(t) + (t > 10 ? std::normal_distribution(0.0, 2.0)(random) : 0.0);
        };
        const Run run = monitor({{noisy}, {heart}}, heart.end() + 1);
        QCOMPARE(run.beats.size(), 40U);
        QVERIFY(run.leads[0].quality < 0.3 && run.leads[1].quality > 0.9);
    }

    void followsAChangeOfRate() {
        const SyntheticHeart heart = SyntheticHeart().beats(20, 1.0).beats(30, 0.4).beats(6, 2.0);
        const Run run = monitor({{heart}}, heart.end() + 1);
        QCOMPARE(run.beats.size(), heart.times.size());
        QCOMPARE(std::lround(run.rateAt(26)), 150);
        QCOMPARE(std::lround(run.rateAt(39)), 30);
    }

    void readsZeroInAsystole_data() {
        QTest::addColumn<double>("pWaveMv");
        QTest::addColumn<double>("noiseMv");
        QTest::newRow("quiet") << 0.0 << 0.005;
        QTest::newRow("noisy") << 0.0 << 0.05;
        QTest::newRow("P waves go on") << 0.2 << 0.01;
    }

    void readsZeroInAsystole() {
        QFETCH(double, pWaveMv);
        QFETCH(double, noiseMv);
        const SyntheticHeart heart = steady(20).beats(70, kIntervalS, {{-0.16, 0.02, pWaveMv}});
        const Run run = monitor({{heart, 250, noiseMv}}, heart.end());
        QCOMPARE(run.beats.size(), 20U);
        QVERIFY(run.rateAt(19) < 50 && run.rateAt(19) > 0);
        QCOMPARE(run.rateAt(heart.times[19] + 4), 0.0);
        QCOMPARE(run.rates.back(), Reading(0.0));
        QVERIFY(!run.leads[0].off && run.leads[0].quality > 0.8);
    }

    void readsZeroIfThereNeverWasABeat() {
        const Run run = monitor({{SyntheticHeart()}}, 20);
        QVERIFY(run.beats.empty());
        QCOMPARE(run.rates[2], Reading(Absence::Learning));
        QCOMPARE(run.rates[5], Reading(0.0));
    }

    void aNoisyLeadDoesNotHideAsystole() {
        const SyntheticHeart heart = steady(20);
        const Run run = monitor({{heart, 250, 0.5}, {heart}}, 60);
        QCOMPARE(run.rates[22], Reading(0.0));
        QCOMPARE(run.rates.back(), Reading(0.0));
    }

    void saysWhyThereIsNoRate() {
        QCOMPARE(EcgMonitor({namedChannel("PLETH", "", 100)}).heartRate(), Reading(Absence::NoSensor));
        const SyntheticHeart heart = steady(40);
        for (const double lost : {kMissing, 0.0, 5.0}) {
            const Run run =
                monitor({{[&](double t) { return t > 10 && t < 20 ? lost : heart(t); }, 250, 0.0}}, 30);
            for (std::size_t second = 13; second <= 20; ++second) {
                QCOMPARE(run.rates[second], Reading(Absence::NoSignal));
            }
            QCOMPARE(std::lround(run.rateAt(27)), 75);
            QVERIFY(std::ranges::none_of(run.beats, [](const Beat& beat) { return beat.rr > 2s; }));
        }
        const Run noisy = monitor({{heart, 250, 2.0}}, 30);
        QVERIFY(std::all_of(noisy.rates.begin() + 6, noisy.rates.end(),
                            [](const Reading& rate) { return rate == Reading(Absence::PoorSignal); }));
    }

    void aShortGapIsNotASlowHeart() {
        const SyntheticHeart heart = steady(30);
        const Run run =
            monitor({{[&](double t) { return std::abs(t - heart.times[15]) < 0.2 ? kMissing : heart(t); }}},
                    heart.end());
        for (int second = 5; second < 24; ++second) {
            QCOMPARE(std::lround(run.rateAt(second)), 75);
        }
    }

    void recoversFromChangesOfSize() {
        const SyntheticHeart heart = steady(60);
        for (const double gain : {0.15, 10.0}) {
            const Run run =
                monitor({{[&](double t) { return heart(t) * (t < 20.5 ? 1.0 : gain); }, 250, 0.003}},
                        heart.end() + 1);
            QCOMPARE(std::lround(run.rateAt(32)), 75);
            QCOMPARE(run.beats.back().kind, BeatKind::Normal);
        }
    }

    void survivesAbsurdValues() {
        const SyntheticHeart heart = steady(60);
        const Run run = monitor({{[&](double t) { return t > 10 && t < 12 ? 9e11 * sine(7, t) : heart(t); }}},
                                heart.end());
        QCOMPARE(std::lround(run.rateAt(30)), 75);
        QVERIFY(std::ranges::is_sorted(run.beats, {}, &Beat::time));
        QVERIFY(std::ranges::all_of(run.beats,
                                    [](const Beat& beat) { return beat.quality >= 0 && beat.quality <= 1; }));
    }

    void doesNotCountTallTWaves() {
        for (const double intervalS : {0.6, 1.0, 1.5}) {
            const SyntheticHeart heart = SyntheticHeart().beats(
                30, intervalS, {{0, 0.012, 1.0}, {0.3 * std::sqrt(intervalS), 0.04, 1.2}});
            const Run run = monitor({{heart}}, heart.end() + 1);
            QCOMPARE(
                std::ranges::count_if(run.beats, [](const Beat& beat) { return beat.time > atSecond(4); }),
                std::ranges::count_if(heart.times, [](double second) { return second > 4; }));
        }
    }

    void namesEctopicBeats() {
        const SyntheticHeart heart = steady(20)
                                         .beats(1, 0.5, kVentricular)
                                         .beats(1, 1.1)
                                         .beats(9, kIntervalS)
                                         .beats(1, 0.5)
                                         .beats(5, kIntervalS);
        const Run run = monitor({{heart}}, heart.end() + 1);
        QCOMPARE(run.count(BeatKind::Normal), 35);
        QCOMPARE(run.beats[20].kind, BeatKind::Ventricular);
        QCOMPARE(run.beats[31].kind, BeatKind::Other);
    }

    void aLongTachycardiaStaysVentricular() {
        for (const double intervalS : {0.25, 0.36, 0.5}) {
            const SyntheticHeart heart = steady(20).beats(400, intervalS, kVentricular).beats(5, kIntervalS);
            const Run run = monitor({{heart}}, heart.end() + 1);
            QVERIFY(std::abs(run.count(BeatKind::Ventricular) - 400) <= 2);
            // At 240 /min these waves run into each other, which is flutter.
            QVERIFY(intervalS < 0.3 ? run.rates[24] == Reading(Absence::Fibrillation)
                                    : std::abs(run.rateAt(24) - 60 / intervalS) < 2);
            QCOMPARE(run.beats.back().kind, BeatKind::Normal);
        }
    }

    void pacemakerSpikesMarkBeatsButAreNotBeats() {
        const EcgWave spike{-0.06, 0.001, 4.0};
        const SyntheticHeart heart = SyntheticHeart()
                                         .beats(20, 0.8, {spike, {0, 0.022, -1.2}, {0.25, 0.05, 0.4}})
                                         .beats(10, 0.8, {spike});
        const Run run = monitor({{heart, 500}}, heart.end());
        QCOMPARE(run.beats.size(), 20U);
        QVERIFY(run.count(BeatKind::Paced) >= 18);
        QCOMPARE(run.rates.back(), Reading(0.0));
    }

    void ringingSpikesWithoutCaptureAreAnAsystole() {
        const SyntheticHeart heart =
            SyntheticHeart().beats(20, kIntervalS, {{0, 0.022, -1.2}, {0.25, 0.05, 0.4}});
        const auto signal = [&](double t) {
            return heart(t) + (t > 0.4 ? ringingSpike(std::remainder(t + 0.08, kIntervalS)) : 0.0);
        };
        const Run run = monitor({{signal}}, 25);
        QCOMPARE(run.beats.size(), 20U);
        QVERIFY(run.count(BeatKind::Paced) >= 18);
        QCOMPARE(run.rates.back(), Reading(0.0));
    }

    void aVeryNarrowQrsIsNoSpike() {
        const SyntheticHeart heart =
            SyntheticHeart().beats(30, 0.45, {{-0.016, 0.005, -0.3}, {0, 0.006, 1.5}, {0.016, 0.005, -0.7}});
        for (const double rateHz : {250.0, 500.0}) {
            QCOMPARE(monitor({{heart, rateHz}}, heart.end() + 1).count(BeatKind::Normal), 30);
        }
    }

    void noiseAtTheStartIsNotVentricular() {
        const SyntheticHeart heart = steady(30);
        const auto signal = [&](double t) {
            const double rubbing =
                sine(2.3, t) * sine(0.37, t) + sine(7.1, t * t / 9) * std::pow(sine(0.61, t), 4);
            return heart(t) + (t < 8 ? 2.0 * rubbing : 0.0);
        };
        const Run run = monitor({{signal}}, heart.end() + 1);
        QCOMPARE(run.count(BeatKind::Ventricular), 0);
        QCOMPARE(run.beats.back().kind, BeatKind::Normal);
    }

    void aLongAsystoleIsNoInterval() {
        const SyntheticHeart heart = steady(10).beats(1, 6.0).beats(1, 40.0).beats(3, kIntervalS);
        const Run run = monitor({{heart}}, heart.end() + 1);
        QCOMPARE(run.beats.size(), 15U);
        QVERIFY(run.beats[10].rr > 5.9s);
        QVERIFY(!run.beats[11].rr);
        QVERIFY(run.beats[12].rr < 1s);
    }
};

PULSEWARD_TEST(EcgMonitorTest)
#include "ecg_monitor_test.moc"
