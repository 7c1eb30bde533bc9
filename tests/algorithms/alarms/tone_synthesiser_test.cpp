#include "algorithms/alarms/tone_synthesiser.h"
#include "tests/algorithms/alarms/heard_tones.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::HeardTone;

Q_DECLARE_METATYPE(pulseward::Priority)

namespace {

std::vector<HeardTone> listen(ToneSynthesiser& synthesiser, Duration time) {
    std::vector<std::int16_t> samples(static_cast<std::size_t>(seconds(time) * kAudioRateHz));
    synthesiser.render(samples);
    return testing::tonesIn(samples);
}

HeardTone firstPulse(const AudioCue& cue, double attenuationDb = 0.0) {
    ToneSynthesiser synthesiser;
    synthesiser.setAttenuation(attenuationDb);
    synthesiser.follow(cue);
    return listen(synthesiser, 240ms).at(0);
}

HeardTone beatAt(std::optional<double> spo2) {
    ToneSynthesiser synthesiser;
    synthesiser.beat(spo2, 30ms);
    return listen(synthesiser, 200ms).at(0);
}

bool isAbout(Duration time, double expectedMs, double withinMs = 1.0) {
    return std::abs(milliseconds(time) - expectedMs) < withinMs;
}

} // namespace

class ToneSynthesiserTest : public QObject {
    Q_OBJECT

private slots:
    void eachPriorityHasItsBurst_data() {
        QTest::addColumn<Priority>("priority");
        QTest::addColumn<int>("pulseMs");
        QTest::addColumn<QList<int>>("gapsMs");
        QTest::newRow("high") << Priority::High << 150
                              << QList{100, 100, 350, 100, 700, 100, 100, 350, 100, 5'000};
        QTest::newRow("medium") << Priority::Medium << 200 << QList{200, 200, 15'000};
        QTest::newRow("low") << Priority::Low << 200 << QList{30'000};
    }

    void eachPriorityHasItsBurst() {
        QFETCH(Priority, priority);
        QFETCH(int, pulseMs);
        QFETCH(QList<int>, gapsMs);
        ToneSynthesiser synthesiser;
        synthesiser.follow({priority});
        const auto period = std::accumulate(gapsMs.begin(), gapsMs.end(), gapsMs.size() * pulseMs);
        const auto tones = listen(synthesiser, (period + pulseMs + 50) * 1ms);
        QCOMPARE(std::ssize(tones), gapsMs.size() + 1);
        QVERIFY(isAbout(tones[0].start, 0));
        for (std::size_t i = 0; i + 1 < tones.size(); ++i) {
            QVERIFY(isAbout(tones[i].length(), pulseMs));
            QVERIFY(isAbout(tones[i + 1].start - tones[i].start - tones[i].length(),
                            gapsMs.at(static_cast<qsizetype>(i))));
        }
    }

    void eachPulseRisesGentlyAndIsRichInHarmonics() {
        for (const Priority priority : {Priority::Low, Priority::Medium, Priority::High}) {
            const HeardTone pulse = firstPulse({priority, 1.0});
            const double pitch = pulse.pitchHz();
            QVERIFY(pitch >= 150 && pitch <= 1000);
            int strongHarmonics = 0;
            for (int n = 2; n * pitch <= 4000; ++n) {
                const double decibels =
                    20 * std::log10(pulse.amplitudeAt(n * pitch) / pulse.amplitudeAt(pitch));
                strongHarmonics += n * pitch >= 300 && std::abs(decibels) <= 15 ? 1 : 0;
            }
            QVERIFY(strongHarmonics >= 4);
            // The wave touches its envelope only twice in a cycle.
            QVERIFY(isAbout(pulse.timeToReach(0.99), 0.15 * milliseconds(pulse.length()), 1000 / pitch));
            QVERIFY(isAbout(pulse.timeToReach(0.5), 0.075 * milliseconds(pulse.length()), 1000 / pitch));
            QVERIFY(pulse.peak() < std::numeric_limits<std::int16_t>::max());
        }
    }

    void loudnessFollowsPriorityInsistenceAndVolume() {
        const auto peak = [](Priority priority, double insistence) {
            return firstPulse({priority, insistence}).peak();
        };
        QVERIFY(peak(Priority::High, 1.0) > 1.9 * peak(Priority::High, 0.0));
        QVERIFY(peak(Priority::High, 0.0) > 0.99 * peak(Priority::Medium, 1.0));
        QVERIFY(peak(Priority::Medium, 0.0) > 0.99 * peak(Priority::Low, 1.0));
        QVERIFY(peak(Priority::Low, 0.0) > beatAt(97).peak());
        QVERIFY(std::abs(firstPulse({Priority::High}, 20.0).peak() - peak(Priority::High, 0.0) / 10) < 2);
    }

    void aHigherPriorityAndANewThreatToLifeDoNotWait() {
        ToneSynthesiser synthesiser;
        synthesiser.follow({Priority::Medium});
        listen(synthesiser, 300ms);
        synthesiser.follow({Priority::High});
        QCOMPARE(listen(synthesiser, 4s).size(), 10U);
        synthesiser.follow({.audible = Priority::High, .lifeThreats = 1});
        QVERIFY(isAbout(listen(synthesiser, 4s).at(0).start, 0));

        synthesiser.follow({.audible = Priority::Low, .lifeThreats = 1});
        QVERIFY(listen(synthesiser, 1s).empty());
        synthesiser.follow({.audible = Priority::Medium, .lifeThreats = 1});
        QCOMPARE(listen(synthesiser, 2s).size(), 3U);
    }

    void aBurstOutlastsItsAlarmButNotAnAcknowledgement() {
        for (const auto& [hushes, pulsesLeft] : {std::pair(0U, 10U), {1U, 1U}}) {
            ToneSynthesiser synthesiser;
            synthesiser.follow({Priority::High});
            listen(synthesiser, 50ms);
            synthesiser.follow({.hushes = hushes});
            const auto tones = listen(synthesiser, 10s);
            QCOMPARE(tones.size(), pulsesLeft);
            QVERIFY(isAbout(tones[0].length(), 100));
        }
    }

    void theTestIsOneBurstAndNeverHidesAnAlarm() {
        ToneSynthesiser synthesiser;
        synthesiser.test();
        QCOMPARE(listen(synthesiser, 20s).size(), 3U);
        synthesiser.follow({Priority::High});
        listen(synthesiser, 200ms);
        synthesiser.test();
        QCOMPARE(listen(synthesiser, 4s).size(), 9U);
    }

    void theBeatToneFallsWithTheSaturation() {
        double before = 1000;
        for (const double spo2 : {100, 97, 96, 90, 80, 65}) {
            const double pitch = beatAt(spo2).pitchHz();
            QVERIFY(pitch < 0.98 * std::exchange(before, pitch));
        }
        QVERIFY(isAbout(beatAt(97).start, 30));
        QVERIFY(beatAt(std::nullopt).length() < beatAt(97).length() / 2);
    }

    void aBeatNeverSpoilsABurst() {
        ToneSynthesiser synthesiser;
        synthesiser.follow({Priority::Medium});
        synthesiser.beat(97, 250ms);
        QCOMPARE(listen(synthesiser, 2s).size(), 3U);
        synthesiser.beat(97, 0s);
        QCOMPARE(listen(synthesiser, 1s).size(), 1U);
    }
};

PULSEWARD_TEST(ToneSynthesiserTest)
#include "tone_synthesiser_test.moc"
