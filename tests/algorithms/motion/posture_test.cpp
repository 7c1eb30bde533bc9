#include "tests/algorithms/motion/wearer.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

Posture postureAt(const AccelVector& up) {
    Wearer patient({"CHEST"});
    patient.stays(3s, up);
    return patient->posture;
}

std::string outcomeOf(Wearer& patient) {
    return inEnglish(patient.monitor().poseStatus().outcome.value());
}

void calibrate(Wearer& patient, const AccelVector& standing, const AccelVector& lying) {
    patient.monitor().obey(StartPoseCalibration{});
    for (const AccelVector& pose : {standing, lying}) {
        patient.monitor().obey(ConfirmPose{});
        patient.stays(8s, pose);
    }
}

} // namespace

class PostureTest : public QObject {
    Q_OBJECT

private slots:
    void namesEachPosture() {
        QCOMPARE(postureAt(kUpright), Posture::Upright);
        QCOMPARE(postureAt(kOnBack), Posture::Supine);
        QCOMPARE(postureAt(kOnFront), Posture::Prone);
        QCOMPARE(postureAt(kOnLeft), Posture::Left);
        QCOMPARE(postureAt(kOnRight), Posture::Right);
    }

    void takesAHalfRaisedPatientToBeOnTheirBack() {
        QCOMPARE(postureAt(tilted(tilted(kOnBack, kOnLeft, 10), kUpright, 40)), Posture::Supine);
    }

    void doesNotFlickerAtABoundary() {
        Wearer patient({"CHEST"});
        patient.stays(5s, kOnBack);
        patient.stays(10s, tilted(kOnBack, kOnLeft, 38));
        QCOMPARE(patient->posture, Posture::Supine);
        patient.stays(10s, tilted(kOnBack, kOnLeft, 45));
        patient.stays(10s, tilted(kOnBack, kOnLeft, 32));
        QCOMPARE(patient->posture, Posture::Left);
    }

    void countsOnlyTurnsThatLast() {
        Wearer patient({"CHEST"});
        patient.stays(10s, kOnBack);
        const auto first = patient->lastTurn;
        QVERIFY(first);
        patient.stays(8s, kOnLeft);
        patient.stays(20s, kOnBack);
        QCOMPARE(patient->lastTurn, first);
        patient.stays(20s, kOnRight);
        QCOMPARE(patient->turns, 1);
        QVERIFY(patient->lastTurn > atSecond(38));
    }

    void notesLyingDownAndGettingUpButNotBending() {
        Wearer patient({"CHEST"});
        patient.stays(5s, kUpright);
        patient.stays(3s, kOnFront);
        patient.stays(5s, kUpright);
        QVERIFY(!patient->lastLayDown && !patient->lastRose);
        patient.stays(10s, kOnBack);
        QVERIFY(patient->lastLayDown && !patient->lastRose);
        patient.stays(4s, kUpright);
        QVERIFY(patient->lastRose);
    }

    void tellsSittingFromStandingByTheTransition() {
        Wearer patient({"CHEST"});
        patient.stays(5s, kUpright);
        patient.does(4s, {rising(0.08)});
        QCOMPARE(patient->posture, Posture::Upright);
        patient.does(4s, {rising(-0.4)});
        QCOMPARE(patient->posture, Posture::Sitting);
        QVERIFY(!patient->lastRose);
        patient.does(4s, {rising(0.4)});
        QCOMPARE(patient->posture, Posture::Standing);
        QVERIFY(patient->lastRose);
    }

    void takesAWalkAfterALongSitAsARiseAndARelief() {
        Wearer patient({"CHEST"});
        patient.stays(130s, kUpright);
        patient.does(10s, {stepping(kUpright)});
        QCOMPARE(patient->posture, Posture::Standing);
        QVERIFY(patient->lastRose > atSecond(130));
        QVERIFY(patient->lastTurn > atSecond(139));
    }

    void takesAStoopedWalkerToBeStanding() {
        Wearer patient({"CHEST"});
        patient.does(15s, {stepping(tilted(kUpright, kOnFront, 52))});
        QCOMPARE(patient->posture, Posture::Standing);
    }

    void saysSoWhenTheSensorIsSilentOrDead() {
        for (const AccelVector& reading : {kSilent, AccelVector{}, AccelVector{0, 0, 1e300}}) {
            Wearer patient({"CHEST"});
            patient.stays(5s, kOnBack);
            const auto lastTurn = patient->lastTurn;
            patient.stays(4s, reading);
            QVERIFY(patient->sensorOff);
            QCOMPARE(patient->posture, Posture::Unknown);
            QCOMPARE(patient->activity, Activity::Unknown);
            patient.stays(20s, kOnBack);
            QVERIFY(!patient->sensorOff);
            QCOMPARE(patient->posture, Posture::Supine);
            QCOMPARE(patient->lastTurn, lastTurn);
        }
    }

    void learnsTheAxesOfASensorWornAnyWay() {
        // Upside down and facing half to the right, so that its Y points to the left and forward.
        const AccelVector head{-1, 0, 0};
        const AccelVector front = tilted({0, 0, 1}, {0, 1, 0}, 40);
        Wearer patient({"CHEST"});
        calibrate(patient, head, front);
        QCOMPARE(outcomeOf(patient), "Done: the sensor is on the right of the chest");
        QCOMPARE(patient->posture, Posture::Supine);
        patient.stays(5s, tilted({0, -1, 0}, {0, 0, 1}, 40));
        QCOMPARE(patient->posture, Posture::Left);
        patient.stays(5s, head);
        QCOMPARE(patient->posture, Posture::Upright);
    }

    void keepsItsAxesAcrossARestartOfTheSameSensor() {
        Wearer patient({"CHEST"});
        calibrate(patient, kOnLeft, kOnBack);
        Memo memo{Instant()};
        patient.monitor().save(memo);
        for (const double rateHz : {50.0, 100.0}) {
            Wearer after({"CHEST"}, rateHz);
            after.monitor().restore(Memo(memo.text(), 1min));
            after.stays(5s, kOnLeft);
            QCOMPARE(after->posture, rateHz == 50.0 ? Posture::Upright : Posture::Left);
        }
    }

    void keepsItsAxesWhenThePatientDidNotLieDown() {
        Wearer patient({"CHEST"});
        calibrate(patient, kOnLeft, tilted(kOnLeft, kOnBack, 20));
        QVERIFY(outcomeOf(patient).starts_with("Failed"));
        QCOMPARE(patient->posture, Posture::Left);
    }

    void measuresAPoseOnlyOnceConfirmedAndStill() {
        Wearer patient({"CHEST"});
        patient.monitor().obey(StartPoseCalibration{});
        patient.stays(10s, kUpright);
        QCOMPARE(patient.monitor().poseStatus().prompt, PosePrompt::Stand);
        patient.monitor().obey(ConfirmPose{});
        patient.does(10s, {stepping(kUpright)});
        QVERIFY(patient.monitor().poseStatus().measuring);
        patient.does(21s, {stepping(kUpright)});
        QCOMPARE(outcomeOf(patient), "Stopped: the patient did not keep still");
    }

    void endsACalibrationThatIsCancelledOrHasNoSensor() {
        Wearer patient({"CHEST"});
        patient.monitor().obey(StartPoseCalibration{});
        patient.monitor().obey(CancelPoseCalibration{});
        QCOMPARE(patient.monitor().poseStatus().prompt, PosePrompt::None);
        calibrate(patient, kUpright, kSilent);
        QVERIFY(outcomeOf(patient).starts_with("Stopped: there is no signal"));

        Wearer other({"WRIST"});
        calibrate(other, kUpright, kOnBack);
        QVERIFY(outcomeOf(other).starts_with("Not started"));
        QCOMPARE(other->posture, Posture::Unknown);
    }
};

PULSEWARD_TEST(PostureTest)
#include "posture_test.moc"
