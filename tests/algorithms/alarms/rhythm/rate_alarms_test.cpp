#include "tests/algorithms/alarms/rhythm/rhythm_story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::mentions;
using testing::RhythmStory;

namespace {

RhythmStory inVentricularRhythm(double ecgRate, double pulseRate, double quality = 1.0) {
    auto story = RhythmStory::settled();
    story.kind = BeatKind::Ventricular;
    story.quality = quality;
    story.rates(ecgRate, pulseRate);
    return story;
}

constexpr double kNoisy = 0.3;

} // namespace

class RateAlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void aRunNeedsFiveFastBeats_data() {
        QTest::addColumn<QString>("beats");
        QTest::addColumn<double>("rate");
        QTest::addColumn<double>("quality");
        QTest::addColumn<bool>("sounds");
        QTest::newRow("five") << "VVVVV" << 130.0 << 1.0 << true;
        QTest::newRow("four") << "VVVV" << 130.0 << 1.0 << false;
        QTest::newRow("slow") << "VVVVVVVV" << 95.0 << 1.0 << false;
        QTest::newRow("begun by a fusion beat") << "oVVVV" << 130.0 << 1.0 << true;
        QTest::newRow("with a capture beat") << "VVVnVV" << 130.0 << 1.0 << true;
        QTest::newRow("with a beat not found") << "VV-VV" << 130.0 << 1.0 << true;
        QTest::newRow("with two beats not found") << "VV--V" << 170.0 << 1.0 << true;
        QTest::newRow("four with one not found") << "VV-V" << 170.0 << 1.0 << false;
        QTest::newRow("couplets") << "VVnVVnVV" << 130.0 << 1.0 << false;
        QTest::newRow("supraventricular") << "oooooo" << 130.0 << 1.0 << false;
        QTest::newRow("five in noise") << "VVVVV" << 130.0 << kNoisy << true;
        QTest::newRow("broken, in noise") << "oVVVVnVV-VV" << 130.0 << kNoisy << false;
    }

    void aRunNeedsFiveFastBeats() {
        QFETCH(QString, beats);
        QFETCH(double, rate);
        QFETCH(double, quality);
        QFETCH(bool, sounds);
        auto story = RhythmStory::settled("RESP");
        story.quality = quality;
        QCOMPARE(mentions(story.beats(beats.toStdString(), rate), "vtach!!!"), sounds);
    }

    void aRunWithoutAPulseIsHighAtOnce() {
        QCOMPARE(inVentricularRhythm(130, 0).pass(2500ms), "vtach!!!");
        QCOMPARE(inVentricularRhythm(130, 0, kNoisy).pass(2500ms), "vtach!!!");
    }

    void aClearRunWithASteadyPulseIsMediumUntilItIsSustained() {
        auto story = inVentricularRhythm(110, 85);
        QVERIFY(!mentions(story.during(24s), "!!!"));
        QCOMPARE(story.reason(AlarmKind::Vtach), "Ventricular beats at 110/min; pulse 85/min in PLETH");
        QCOMPARE(story.pass(2s), "vtach!!!");
    }

    void aMediumRunTurnsHighWhenThePulseChangesItsRate() {
        auto story = inVentricularRhythm(110, 85);
        QCOMPARE(story.pass(6s), "vtach!!");
        QCOMPARE(story.rates(110, 110).pass(5s), "vtach!!!");
    }

    void aMediumRunTurnsHighEightSecondsAfterItsLastPulse() {
        auto story = inVentricularRhythm(110, 85);
        story.pass(6s);
        QCOMPARE(story.rates(110, 0).pass(6s), "vtach!!");
        QVERIFY(mentions(story.pass(2500ms), "vtach!!!"));
    }

    void aNoisyRunThatLeavesThePulseUnmovedIsHeld() {
        auto story = inVentricularRhythm(135, 75, kNoisy);
        QVERIFY(!mentions(story.during(24s), "!"));
        QCOMPARE(story.reason(AlarmKind::Vtach), "Ventricular tachycardia held: pulse 75/min in PLETH");
        QCOMPARE(story.pass(2s), "vtach!!!");
        QCOMPARE(inVentricularRhythm(135, 75, kNoisy).walks(110).pass(26s), "check_electrodes!!");
    }

    void aNoisyRunThatWeakensThePulseSounds() {
        auto story = inVentricularRhythm(135, 75, kNoisy);
        story.pulseHeight /= 2;
        QVERIFY(mentions(story.pass(3s), "vtach!!"));
    }

    void aTachycardiaIsHeldOnlyWhileItsRunSoundsHigh() {
        auto story = inVentricularRhythm(170, 0);
        QCOMPARE(story.pass(5s), "vtach!!! tachycardia(held)");
        story.kind = BeatKind::Normal;
        QVERIFY(mentions(story.pass(10s), "tachycardia!!!"));
    }

    void aBradycardiaSoundsAndEndsByItself() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.rates(42, 42).during(1min), "");
        QCOMPARE(story.rates(34, 34).pass(9s), "bradycardia!!!");
        QVERIFY(mentions(story.reason(AlarmKind::Bradycardia), "34/min"));
        QCOMPARE(story.rates(41, 41).pass(30s), "bradycardia!!!");
        QCOMPARE(story.rates(60, 60).pass(10s), "");
    }

    void aSinglePauseIsNoBradycardia() { QCOMPARE(RhythmStory::settled("RESP").beats("n---n", 75), ""); }

    void aTachycardiaSoundsByItsSeventeenthBeat() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.rates(136, 136).during(1min), "");
        story.quality = kNoisy;
        QCOMPARE(story.rates(150, 150).pass(7s), "tachycardia!!!");
        QCOMPARE(story.rates(100, 100).pass(10s), "");
    }

    void aClearTachycardiaSoundsSoonerTheFasterItIs() {
        const auto sounds = [](std::size_t beats, double rate, double quality) {
            auto story = RhythmStory::settled("RESP");
            story.quality = quality;
            return mentions(story.beats(std::string(beats, 'n'), rate), "tachycardia!!!");
        };
        QVERIFY(!sounds(4, 190, 1.0));
        QVERIFY(sounds(8, 190, 1.0));
        QVERIFY(!sounds(8, 190, kNoisy));
        QVERIFY(!sounds(8, 150, 1.0));
        QVERIFY(sounds(13, 150, 1.0));
    }

    void aNormalPulseHoldsAnExtremeRateUntilTheElectrodesAreBlamed() {
        for (const auto& [rate, held] :
             {std::pair{30.0, "bradycardia(held)"}, {150.0, "tachycardia(held)"}}) {
            auto story = RhythmStory::settled();
            QVERIFY(!mentions(story.rates(rate, 75).during(30s), "!"));
            QCOMPARE(story.pass(0s), held);
            QCOMPARE(story.pass(10s), "check_electrodes!!");
        }
    }

    void walkingRaisesTheTachycardiaLimit() {
        auto story = RhythmStory::settled("RESP");
        QCOMPARE(story.walks(100).rates(170, 0).during(30s), "");
        QCOMPARE(story.rates(190, 0).pass(6s), "tachycardia!!!");
    }

    void theLimitsCanBeSet() {
        auto story = RhythmStory::settled();
        story.monitor.setOptions({.bradycardiaBelow = 30, .tachycardiaAbove = 120});
        QCOMPARE(story.rates(35, 35).during(30s), "");
        QCOMPARE(story.rates(130, 130).pass(10s), "tachycardia!!!");
    }
};

PULSEWARD_TEST(RateAlarmsTest)
#include "rate_alarms_test.moc"
