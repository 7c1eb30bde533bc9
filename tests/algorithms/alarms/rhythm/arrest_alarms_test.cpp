#include "tests/algorithms/alarms/rhythm/rhythm_story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::mentions;
using testing::RhythmStory;

class ArrestAlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void aWellPatientHasNoAlarm() { QCOMPARE(RhythmStory().during(3min), ""); }

    void anAsystoleWithoutAPulseSoundsAfterFourSeconds() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.rates(0, 0).during(3s), "");
        QCOMPARE(story.pass(1s), "asystole!!!");
        QCOMPARE(story.reason(AlarmKind::Asystole), "No beat in the ECG, and no steady pulse");
        QCOMPARE(story.pass(2min), "asystole!!!");
        QCOMPARE(story.rates(75, 75).pass(15s), "");
    }

    void anAsystoleIsNeverCalledLaterThanFourSeconds() {
        auto story = RhythmStory::settled("RESP");
        story.rates(71, 0).pass(5s);
        story.rates(0, 0);
        const Instant lastBeat = story.lastBeat();
        while (story.pass(kTickLength).empty() && story.now() - lastBeat < 5s) {
        }
        QVERIFY(story.now() - lastBeat <= 4s);
    }

    void aSteadyPulseHoldsAnAsystoleForFifteenSeconds() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.rates(0, 75).pass(5s), "asystole(held)");
        QCOMPARE(story.reason(AlarmKind::Asystole), "Asystole held: pulse 75/min in PLETH");
        QVERIFY(!mentions(story.during(13s), "!"));
        QCOMPARE(story.pass(2s), "asystole!!!");
    }

    void aHoldEndsWhenThePulseStops() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.rates(0, 75).pass(6s), "asystole(held)");
        QCOMPARE(story.rates(0, 0).pass(2500ms), "asystole!!!");
    }

    void aPulseAtAnotherRateHoldsNothing() {
        QCOMPARE(RhythmStory::settled().rates(0, 120).pass(5s), "asystole!!!");
    }

    void anArterialPulseCountsFromTenMmHg() {
        for (const auto& [height, expected] : {std::pair{15.0, "asystole(held)"}, {8.0, "asystole!!!"}}) {
            RhythmStory story("ABP");
            story.pulseHeight = height;
            story.pass(30s);
            QCOMPARE(story.rates(0, 75).pass(5s), expected);
        }
    }

    void withoutAPulseChannelTheEcgIsBelieved() {
        QCOMPARE(RhythmStory::settled("RESP").rates(0, 75).pass(4s), "asystole!!!");
    }

    void aPatientWhoWalksOnHasLooseElectrodes() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.walks(110).rates(0, 75).pass(27s), "asystole(held)");
        QCOMPARE(story.pass(3s), "check_electrodes!!");
        QCOMPARE(story.reason(AlarmKind::CheckElectrodes), "Asystole in the ECG, but pulse 75/min in PLETH");
        QVERIFY(mentions(story.rates(0, 0).pass(3s), "asystole!!!"));
    }

    void aPulseInStepWithTheWalkIsNotBelieved() {
        QCOMPARE(RhythmStory::settled().walks(76).rates(0, 75).pass(5s), "asystole!!!");
    }

    void aFlatEcgWithoutAPulseIsAnAsystole() {
        auto story = RhythmStory::settled();
        story.ecgFlat = true;
        QCOMPARE(story.rates(0, 0).pass(4s), "asystole!!!");
    }

    void aFlatEcgWithAPulseIsTechnicalUntilTheBeatsAreBack() {
        auto story = RhythmStory::settled();
        story.ecgFlat = true;
        QCOMPARE(story.pass(25s), "check_electrodes!!");
        story.ecgFlat = false;
        QCOMPARE(story.rates(0, 75).pass(2s), "check_electrodes!!");
        QVERIFY(!mentions(story.rates(75, 75).during(10s), "!!!"));
    }

    void anEcgThatWasNeverConnectedIsNoAsystole() {
        RhythmStory story;
        story.ecgFlat = true;
        QCOMPARE(story.rates(0, 0).during(1min), "");
    }

    void aFibrillationSoundsAloneAfterFourSeconds() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.fibrillates().rates(0, 0).during(3800ms), "");
        QCOMPARE(story.pass(400ms), "vfib!!!");
        QCOMPARE(story.rates(280, 0).pass(30s), "vfib!!!");
    }

    void aSteadyPulseHoldsAFibrillation() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.fibrillates().pass(18s), "vfib(held)");
        QCOMPARE(story.pass(2s), "vfib!!!");
    }

    void aFibrillationThatComesAndGoesCannotHideAnArrest() {
        auto story = RhythmStory::settled();
        story.rates(0, 0).probeOff = true;
        std::string seen;
        for (int i = 0; i < 2; ++i) {
            seen += story.fibrillates().during(3s);
            story.fibrillatingSince.reset();
            seen += story.during(1s);
        }
        QVERIFY(mentions(seen, "asystole!!!"));
    }

    void beatsWithoutAPulseSoundAfterEightSecondsAndGoOnSounding() {
        for (const char* channel : {"PLETH", "ABP"}) {
            auto story = RhythmStory::settled(channel);
            QCOMPARE(story.rates(75, 0).during(7s), "");
            QCOMPARE(story.pass(1500ms), "no_pulse!!!");
            QCOMPARE(story.pass(5min), "no_pulse!!!");
            QCOMPARE(story.rates(75, 75).pass(10s), "");
        }
    }

    void aPulseThatStopsWhileTheEcgIsAbsentSounds() {
        auto story = RhythmStory::settled();
        story.ecgMissing = true;
        QCOMPARE(story.during(30s), "");
        QCOMPARE(story.rates(0, 0).pass(9s), "no_pulse!!!");
    }

    void aCuffExplainsALostPulseOnlyWhileItSqueezes() {
        auto story = RhythmStory::settled();
        story.cuffSqueezing = true;
        QCOMPARE(story.during(15s), "");
        QCOMPARE(story.rates(75, 0).during(20s), "");
        story.cuffSqueezing = false;
        QCOMPARE(story.pass(9s), "no_pulse!!!");
    }

    void aCuffDoesNotExplainAPulseThatHadStoppedBefore() {
        auto story = RhythmStory::settled();
        QCOMPARE(story.rates(75, 0).during(4s), "");
        story.cuffSqueezing = true;
        QCOMPARE(story.pass(5s), "no_pulse!!!");
        QCOMPARE(story.pass(30s), "no_pulse!!!");
    }

    void aCuffThatRoseDuringAMovementExplainsALostPulse() {
        auto story = RhythmStory::settled();
        story.cuffSqueezing = true;
        story.walks(100).rates(75, 0).pass(10s);
        story.motion = {};
        QCOMPARE(story.during(30s), "");
    }

    void cleanRipplesInALineAreNoPulse() {
        auto story = RhythmStory::settled("ABP");
        story.pulseHeight = 1.5;
        QCOMPARE(story.pass(9s), "no_pulse!!!");
        QCOMPARE(story.pass(30s), "no_pulse!!!");
    }

    void aProbeThatIsOffOrMovedIsNoLossOfPulse() {
        auto off = RhythmStory::settled();
        off.probeOff = true;
        QCOMPARE(off.during(30s), "");
        QCOMPARE(RhythmStory::settled().walks(100).rates(75, 0).during(30s), "");
    }

    void zeroingOrFlushingALineIsNoLossOfPulse() {
        for (const double level : {0.0, 300.0}) {
            auto story = RhythmStory::settled("ABP");
            story.pulseBase = level;
            QCOMPARE(story.rates(75, 0).during(30s), "");
        }
    }

    void aPulseThatGrowsWeakIsStillAPulse() {
        auto story = RhythmStory::settled();
        for (const double height : {20.0, 10.0, 5.0}) {
            story.pulseHeight = height;
            QCOMPARE(story.during(15s), "");
        }
    }

    void aPulseThatCollapsesIsBelievedOnceWhatIsLeftProvesClean() {
        auto story = RhythmStory::settled();
        story.pulseHeight = 6.0;
        QCOMPARE(story.pass(30s), "");
        QCOMPARE(story.rates(0, 75).pass(5s), "asystole(held)");
    }
};

PULSEWARD_TEST(ArrestAlarmsTest)
#include "arrest_alarms_test.moc"
