#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

class MotionRulesTest : public QObject {
    Q_OBJECT

private slots:
    void walkingRaisesTheHighLimitsButKeepsThem() {
        Story story;
        story.start(Activity::Walking).set(Vital::HeartRate, 170).set(Vital::Sys, 195);
        QCOMPARE(story.after(30min), "");
        const Limits& limits = story.monitor.limitsInForce();
        QCOMPARE(limits[Vital::HeartRate].high->outer, 195.0);
        QCOMPARE(limits[Vital::Sys].high->outer, 216.0);
        QCOMPARE(limits[Vital::Sys].low, defaultLimits()[Vital::Sys].low);
        QCOMPARE(limits[Vital::Temp], defaultLimits()[Vital::Temp]);
        QCOMPARE(story.set(Vital::HeartRate, 200).after(11s), "hr_high!!!");
        QCOMPARE(story.reason(), "Heart rate is 200/min; the high limit is 195/min");
    }

    void theLimitsReturnOnceTheNumbersHaveSettled() {
        Story story;
        story.start(Activity::Walking).set(Vital::HeartRate, 170).pass(1min);
        QCOMPARE(story.start(Activity::Resting).after(30s), "");
        QCOMPARE(story.monitor.limitsInForce(), defaultLimits());
        QCOMPARE(story.after(1s), "hr_high!!!");
    }

    void theRiseIsSettableWithinItsRange() {
        Story story;
        story.monitor.setOptions({.walkingPressureRise = 0.1, .walkingHeartRateRise = 0.0});
        story.monitor.setOptions({.walkingPressureRise = 3.0});
        story.start(Activity::Walking).pass(1s);
        QCOMPARE(story.monitor.limitsInForce()[Vital::Sys].high->outer, 198.0);
        QCOMPARE(story.monitor.limitsInForce()[Vital::HeartRate].high->outer, 150.0);
    }

    void aWalkDoesNotCancelACuffReadingTakenAtRest() {
        Story story;
        story.set(Vital::Sys, Absence::NoSensor).cuff(190);
        QCOMPARE(story.start(Activity::Walking).after(5min), "sys_high!!!");
        QCOMPARE(story.cuff(190).after(1s), "");
    }

    void adaptiveLimitsDoNotLearnAWalk() {
        Limits limits = defaultLimits();
        limits[Vital::HeartRate].adaptive = true;
        Story story(limits);
        story.pass(3min);
        story.start(Activity::Walking).set(Vital::HeartRate, 130).pass(5min);
        story.start(Activity::Resting).set(Vital::HeartRate, 65).pass(10min);
        QVERIFY(story.events.empty());
    }

    void walkingHoldsSpo2AndRespirationForTenMinutes() {
        Story story;
        story.start(Activity::Walking).set(Vital::Spo2, 80).set(Vital::Resp, 35);
        QCOMPARE(story.after(10min), "(spo2_low!!!) (resp_high!!!)");
        QCOMPARE(story.reason(), "SpO2 low held: the patient is walking");
        QCOMPARE(story.after(1s), "spo2_low!!! resp_high!!!");
    }

    void aCorruptedNumberBecomesAPoorSignalAfterTenMinutes() {
        Story story;
        story.start(Activity::Walking).set(Vital::Spo2, 80).pass(15s);
        QCOMPARE(story.set(Vital::Spo2, Absence::Movement).after(585s), "(poor_signal!)");
        QCOMPARE(story.after(1s), "poor_signal!!");

        Story plain;
        QCOMPARE(plain.start(Activity::Walking).set(Vital::Resp, Absence::Movement).after(10min),
                 "(poor_signal!)");
        QCOMPARE(plain.after(1s), "poor_signal!");
        QCOMPARE(plain.reason(), "Respiration cannot be measured: the patient is moving");
    }

    void aNumberThatReturnsAfterAWalkNeverSounds() {
        Story story;
        story.start(Activity::Walking).set(Vital::Spo2, Absence::Movement).set(Vital::Resp, 35).pass(5min);
        story.start(Activity::Resting).pass(15s);
        QCOMPARE(story.set(Vital::Spo2, 97).set(Vital::Resp, 18).after(1min), "");
        QCOMPARE(std::ranges::count(story.events, Outcome::Sounded, &Alarm::outcome), 0);
    }

    void aWalkDoesNotExcuseTheOnlyRate() {
        Story story;
        story.set(Vital::HeartRate, Absence::NoSensor).set(Vital::PulseRate, Absence::Movement);
        QCOMPARE(story.start(Activity::Walking).after(25s), "poor_signal!!");
    }

    void onlyARealRestRenewsTheHold() {
        for (const Duration pause : {Duration(1min), Duration(3min)}) {
            Story story;
            story.start(Activity::Walking).pass(9min);
            story.start(Activity::Resting).pass(pause);
            QCOMPARE(story.start(Activity::Walking).set(Vital::Spo2, 80).after(11s),
                     pause == 1min ? "spo2_low!!!" : "(spo2_low!!!)");
        }
    }

    void walkingSilencesNothingThatAlreadySounds() {
        Story story;
        story.set(Vital::Spo2, 80).pass(11s);
        QCOMPARE(story.start(Activity::Walking).after(1min), "spo2_low!!!");
        QCOMPARE(story.set(Vital::Spo2, Absence::Movement).after(2min), "poor_signal!!");
    }

    void lyingDownEndsTheWalkAtOnce() {
        Story story;
        story.start(Activity::Walking).set(Vital::Spo2, 80).pass(1min);
        story.inputs.motion.posture = Posture::Supine;
        QCOMPARE(story.start(Activity::Resting).after(1s), "spo2_low!!!");
    }

    void risingLowersThePressureLimitsForThreeMinutes() {
        Story story;
        story.inputs.motion.lastRose = story.now();
        QCOMPARE(story.set(Vital::Sys, 79).after(179s), "");
        QCOMPARE(story.monitor.limitsInForce()[Vital::Sys].low->outer, 72.0);
        QCOMPARE(story.monitor.limitsInForce()[Vital::HeartRate], defaultLimits()[Vital::HeartRate]);
        QCOMPARE(story.after(11s), "sys_low!!!");
    }

    void aPatientWhoIsDownAgainGetsTheUsualLimits() {
        Story story;
        story.inputs.motion.lastRose = story.now();
        story.set(Vital::Sys, 75).pass(30s);
        story.inputs.motion.posture = Posture::Prone;
        QCOMPARE(story.after(11s), "sys_low!!!");
    }

    void aConvulsionHoldsTheLimitAlarmsForTwoMinutes() {
        Story story;
        story.start(Activity::Convulsing).set(Vital::HeartRate, 220).set(Vital::Spo2, Absence::Movement);
        QCOMPARE(story.after(2min), "convulsion!!! (hr_high!!!) (poor_signal!)");
        QCOMPARE(story.reason(1), "Heart rate high held: the patient is convulsing");
        QCOMPARE(story.after(1s), "convulsion!!! hr_high!!! poor_signal!");
    }

    void aFallHoldsThemOnlyWhileItLasts() {
        Story story;
        story.set(Vital::Sys, 60).pass(9s);
        QCOMPARE(story.start(Activity::Falling).after(2s), "(sys_low!!!)");
        QCOMPARE(story.reason(), "Systolic low held: the patient is falling");
        QCOMPARE(story.start(Activity::Resting).after(1s), "sys_low!!!");
    }
};

PULSEWARD_TEST(MotionRulesTest)
#include "motion_rules_test.moc"
