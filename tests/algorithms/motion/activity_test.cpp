#include "algorithms/engine.h"
#include "tests/algorithms/motion/wearer.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

constexpr std::array kRatesHz{16.0, 25.0, 200.0};

/// For each site that works alone: how it reads on a standing patient, and on a lying one.
struct Site {
    const char* name;
    AccelVector standing;
    AccelVector lying;
};
constexpr std::array kSites{Site{"CHEST", kUpright, kOnBack}, Site{"WRIST", kArmHanging, kArmLevel}};

bool alarms(const std::set<Activity>& seen) {
    return seen.contains(Activity::Convulsing) || seen.contains(Activity::Falling);
}

} // namespace

class ActivityTest : public QObject {
    Q_OBJECT

private slots:
    void knowsNothingWithoutASensor() {
        MotionMonitor monitor({namedChannel("ACC_CHEST_X", "g", 50)});
        monitor.process({atSecond(10), {}});
        QCOMPARE(monitor.state(), MotionState());
    }

    void describesStillnessAsHavingNoPowerInAnyBand() {
        QCOMPARE(stillWindow()[windowFeature("shake_power")], stillWindow()[windowFeature("power")]);
        QCOMPARE(stillWindow()[windowFeature("step_power")], stillWindow()[windowFeature("power")]);
    }

    void followsRestAndAWalkWithEitherSensorAtAnyRate() {
        for (const Site& site : kSites) {
            for (const double rateHz : kRatesHz) {
                Wearer patient({site.name}, rateHz);
                patient.stays(6s, site.standing);
                QCOMPARE(patient->activity, Activity::Resting);
                QVERIFY(patient->degree < 0.05 && !patient->disturbsPulse && !patient->cadence);
                QVERIFY(!alarms(patient.does(15s, {stepping(site.standing)})));
                QCOMPARE(patient->activity, Activity::Walking);
                QVERIFY(patient->activitySince < atSecond(13));
                QVERIFY(std::abs(patient->cadence.value() - 108) < 4);
                QVERIFY(patient->degree > 0.3 && patient->disturbsPulse);
                patient.stays(6s, site.standing);
                QCOMPARE(patient->activity, Activity::Resting);
            }
        }
    }

    void findsNoRhythmInOneTurnOfTheArm() {
        Wearer patient({"WRIST"});
        patient.stays(6s, kArmHanging);
        patient.does(3s, {turning(kArmHanging, kArmLevel, 1.5)});
        QCOMPARE(patient->activity, Activity::Moving);
        QVERIFY(!patient->cadence);
    }

    void doesNotTakeASwingingArmInBedForAWalk() {
        Wearer patient({"CHEST", "WRIST"});
        patient.does(15s, {still(kOnBack), stepping(kArmHanging)});
        QCOMPARE(patient->activity, Activity::Moving);
    }

    void goesOnWithTheOtherSensor() {
        Wearer patient({"CHEST", "WRIST"});
        patient.does(15s, {still(kSilent), stepping(kArmHanging)});
        QVERIFY(patient->sensorOff);
        QCOMPARE(patient->activity, Activity::Walking);
    }

    void seesAFallAndThatThePatientStaysDown() {
        for (const Site& site : kSites) {
            for (const double rateHz : kRatesHz) {
                Wearer patient({site.name}, rateHz);
                patient.stays(10s, site.standing);
                patient.does(6s, {falling(site.standing, site.lying)});
                QCOMPARE(patient->activity, Activity::Falling);
                QVERIFY(std::abs(seconds(patient->lastFall.value()) - 10.9) < 0.3);
                patient.stays(15s, site.lying);
                QVERIFY(patient->downSinceFall);
                patient.does(10s, {stepping(site.standing)});
                QVERIFY(!patient->downSinceFall);
            }
        }
    }

    void reachesTheEnginesVitalsAlarmsAndStatus() {
        Engine engine({namedChannel("ACC_CHEST_X", "g", 50), namedChannel("ACC_CHEST_Y", "g", 50),
                       namedChannel("ACC_CHEST_Z", "g", 50)});
        for (std::int64_t sample = 0; sample < 1000; ++sample) {
            const AccelVector reading = falling(kUpright, kOnLeft)(static_cast<double>(sample) / 50 - 8);
            engine.push({0, sample, {reading.x}});
            engine.push({1, sample, {reading.y}});
            engine.push({2, sample, {reading.z}});
        }
        const EngineOutput output = engine.takeOutput();
        QCOMPARE(output.vitals.back().posture, Posture::Left);
        QCOMPARE(output.vitals.back().activity, Activity::Resting);
        QCOMPARE(output.alarms.at(0).kind, AlarmKind::Fall);
        QVERIFY(engine.status().motion.downSinceFall);
        engine.obey(StartPoseCalibration{});
        QCOMPARE(engine.status().pose.prompt, PosePrompt::Stand);
    }

    void seesAFallOutOfBed() {
        Wearer patient({"CHEST"});
        patient.stays(10s, kOnLeft);
        patient.does(6s, {falling(kOnLeft, kOnFront)});
        QVERIFY(patient->lastFall);
    }

    void seesAFallThoughThePatientStrugglesOnTheFloor() {
        Wearer patient({"CHEST"});
        patient.stays(10s, kUpright);
        patient.does(2s, {falling(kUpright, kOnBack)});
        patient.does(4s, {shaking(kOnBack, {0.1, 0.4, 0.1}, 0.8)});
        QVERIFY(patient->lastFall);
    }

    void takesNeitherTurningOverNorAnArmRaiseForAFall() {
        for (const Site& site : kSites) {
            Wearer patient({site.name});
            patient.stays(10s, site.lying);
            QVERIFY(!alarms(patient.does(10s, {turning(site.lying, kOnRight, 1.0)})));
            QVERIFY(!alarms(patient.does(10s, {turning(kOnRight, kUpright, 1.0)})));
            QVERIFY(!alarms(patient.does(10s, {[](double time) {
                                             return (1.0 + 0.7 * bumpAt(time, 1.0, 0.7, 0.2)) *
                                                    turning(kUpright, kArmLevel, 0.8)(time);
                                         }})));
        }
    }

    void ignoresAFlungArmWhileTheTorsoStaysPut() {
        Wearer patient({"CHEST", "WRIST"});
        patient.does(10s, {still(kOnBack), still(kArmHanging)});
        QVERIFY(!alarms(patient.does(10s, {still(kOnBack), falling(kArmHanging, kArmLevel)})));
    }

    void seesAConvulsionOnceItLastsAndUntilItEnds() {
        for (const Site& site : kSites) {
            for (const double hertz : {3.2, 4.0, 5.0, 6.5}) {
                Wearer patient({site.name});
                const Movement fit = shaking(site.lying, {0.3, 1.2, 0.3}, hertz);
                patient.stays(10s, site.lying);
                QVERIFY(!alarms(patient.does(4s, {fit})));
                patient.does(10s, {fit});
                QCOMPARE(patient->activity, Activity::Convulsing);
                QCOMPARE(patient.does(10s, {fit}), std::set{Activity::Convulsing});
                patient.stays(8s, site.lying);
                QCOMPARE(patient->activity, Activity::Resting);
                QVERIFY(!patient->lastFall);
            }
        }
    }

    void waitsLongerWhenOnlyTheArmOfAnUprightPatientShakes() {
        Wearer patient({"CHEST", "WRIST"});
        const std::vector scene{still(kUpright), shaking(kArmLevel, {0.3, 1.2, 0.3}, 4.0)};
        QVERIFY(!alarms(patient.does(20s, scene)));
        QVERIFY(alarms(patient.does(15s, scene)));
    }

    void letsThePatientBrushHardWithPauses() {
        const AccelVector up{-0.15, 0.95, 0.1};
        Wearer patient({"WRIST"}, 32.0);
        for (int bout = 0; bout < 8; ++bout) {
            QVERIFY(!alarms(patient.does(5s, {shaking(up, {0.25, 0.8, -0.55}, 6.7)})));
            QVERIFY(!alarms(patient.does(1s, {still(up)})));
        }
    }

    void letsThePatientEatCombAndBrushTheirTeeth() {
        const AccelVector raised{0.5, 0.7, 0.5};
        for (const Movement& hand :
             {shaking(raised, {0.3, 0.1, 0.1}, 0.4), shaking(raised, {0.3, 0.6, 0.3}, 1.2),
              shaking(raised, {0.7, 0.3, 0.1}, 4.3), shaking(raised, {0.1, 0.3, 0.2}, 5.5)}) {
            QVERIFY(!alarms(Wearer({"WRIST"}).does(40s, {hand})));
        }
    }
};

PULSEWARD_TEST(ActivityTest)
#include "activity_test.moc"
