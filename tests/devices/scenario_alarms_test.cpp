#include "tests/devices/monitored_patient.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

namespace {

/// What an arrest brings with it, besides the alarm for its rhythm.
const Kinds kAfterAnArrest{AlarmKind::Apnea,  AlarmKind::RespLow, AlarmKind::Spo2Low,
                           AlarmKind::SysLow, AlarmKind::DiaLow,  AlarmKind::MapLow};

Kinds operator+(Kinds some, const Kinds& more) {
    some.insert(more.begin(), more.end());
    return some;
}

/// The rhythm changes at 100 s, in a walk that has put off the first cuff cycle. By 103 s the patient is
/// down.
Scenario walkThatEnds(const char* rhythm, const char* activity) {
    const QString story = "version = 1\n[sensors]\naccelerometers = true\n[own_cuff]\nworn = true\n"
                          "[[change]]\nat_s = 40\nposture = 'standing'\n"
                          "[[change]]\nat_s = 45\nactivity = 'walking'\n"
                          "[[change]]\nat_s = 100\nrhythm = '%1'\n"
                          "[[change]]\nat_s = 103\nactivity = '%2'\nposture = 'left'";
    return parseScenario(story.arg(rhythm, activity).toUtf8(), "a.toml");
}

} // namespace

class ScenarioAlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void aStablePatientRaisesNothing() {
        MonitoredPatient patient("stable");
        patient.runTo(300);
        QCOMPARE(patient.unexpected(), "");
        QVERIFY(patient.engine().activeAlarms().empty());
        QCOMPARE(patient.motion().posture, Posture::Supine);
        QCOMPARE(patient.motion().activity, Activity::Resting);
    }

    void asystoleSoundsWithinTenSecondsAndEndsWithTheBeat() {
        MonitoredPatient patient("asystole");
        patient.runTo(155);
        QCOMPARE(patient.unexpected(), "");
        patient.runTo(215);
        QVERIFY(patient.sounded(AlarmKind::Asystole, 158, 165));
        QCOMPARE(patient.unexpected(kAfterAnArrest + Kinds{AlarmKind::Asystole}, Priority::High), "");
        patient.runTo(235);
        QVERIFY(!patient.isActive(AlarmKind::Asystole) && !patient.isActive(AlarmKind::NoPulse));
        QVERIFY(!patient.sounded(AlarmKind::Bradycardia, 215, 235));
    }

    void fibrillationSoundsWithinTenSecondsAndEndsWithTheShock() {
        MonitoredPatient patient("vfib");
        patient.runTo(155);
        QCOMPARE(patient.unexpected(), "");
        patient.runTo(215);
        QVERIFY(patient.sounded(AlarmKind::Vfib, 155, 165));
        QVERIFY(patient.isActive(AlarmKind::Vfib));
        // Its first seconds cannot be told from a fast ventricular rhythm.
        QCOMPARE(
            patient.unexpected(kAfterAnArrest + Kinds{AlarmKind::Vfib, AlarmKind::Vtach}, Priority::High),
            "");
        patient.runTo(235);
        QVERIFY(!patient.isActive(AlarmKind::Vfib));
    }

    void bothRunsOfVentricularTachycardiaSound() {
        MonitoredPatient patient("vtach");
        patient.runTo(150);
        QCOMPARE(patient.unexpected(), "");
        patient.runTo(185);
        QVERIFY(patient.sounded(AlarmKind::Vtach, 151, 160));
        QVERIFY(!patient.isActive(AlarmKind::Vtach));
        patient.runTo(205);
        QVERIFY(patient.sounded(AlarmKind::Vtach, 191, 200));
        QVERIFY(!patient.sounded(AlarmKind::Tachycardia, 150, 205));
        const Kinds fast{AlarmKind::Vtach, AlarmKind::Tachycardia, AlarmKind::HrHigh};
        QCOMPARE(patient.unexpected(fast, Priority::High), "");
        patient.runTo(250);
        QVERIFY(patient.isActive(AlarmKind::Vtach) || patient.isActive(AlarmKind::Vfib));
        QCOMPARE(patient.unexpected(fast + kAfterAnArrest + Kinds{AlarmKind::NoPulse, AlarmKind::Vfib},
                                    Priority::High),
                 "");
        QEXPECT_FAIL("", "Distinct complexes at over 190 /min are taken for flutter.", Continue);
        QVERIFY(!patient.sounded(AlarmKind::Vfib, 205, 250));
    }

    void beatsThatEjectNothingSoundAsNoPulse() {
        MonitoredPatient patient(
            parseScenario("version = 1\n[[change]]\nat_s = 70\nrhythm = 'pea'", "a.toml"));
        patient.runTo(110);
        QVERIFY(patient.sounded(AlarmKind::NoPulse, 75, 81));
        QCOMPARE(patient.unexpected(kAfterAnArrest + Kinds{AlarmKind::NoPulse}, Priority::High), "");
    }

    void aCuffThatStartsAfterACollapseDoesNotHideTheLostPulse() {
        for (const char* collapse : {"falling", "resting"}) {
            MonitoredPatient patient(walkThatEnds("pea", collapse));
            patient.runTo(123);
            QVERIFY(patient.sounded(AlarmKind::NoPulse, 103, 123));
            QVERIFY(patient.engine().status().cuff.phase != CuffPhase::Resting);
            patient.runTo(150);
            QVERIFY(patient.isActive(AlarmKind::NoPulse));
        }
    }

    void aCuffThatStartsAfterAWalkIsNoLossOfPulse() {
        for (const char* end : {"falling", "resting"}) {
            MonitoredPatient patient(walkThatEnds("sinus", end));
            patient.runTo(200);
            QCOMPARE(patient.ownReadings(), 1);
            QCOMPARE(patient.unexpected({AlarmKind::Fall}, Priority::High), "");
        }
    }

    void aPulseThatStopsUnderTheCuffSoundsOnceItHasLetGo() {
        MonitoredPatient patient(parseScenario(
            "version = 1\n[own_cuff]\nworn = true\n[[change]]\nat_s = 70\nrhythm = 'pea'", "a.toml"));
        patient.runTo(70);
        QCOMPARE(patient.engine().status().cuff.phase, CuffPhase::Inflating);
        patient.runTo(90);
        QVERIFY(patient.sounded(AlarmKind::NoPulse, 75, 84));
    }

    void anArrestUnderTheCuffGivesNoReading() {
        for (const int second : {66, 70, 74, 77}) {
            const QString story =
                "version = 1\n[own_cuff]\nworn = true\n[[change]]\nat_s = %1\nrhythm = 'asystole'";
            MonitoredPatient patient(parseScenario(story.arg(second).toUtf8(), "a.toml"));
            patient.runTo(second);
            QCOMPARE(patient.engine().status().cuff.phase, CuffPhase::Inflating);
            patient.runTo(second + 10);
            QCOMPARE(patient.engine().status().cuff.phase, CuffPhase::Resting);
            QCOMPARE(patient.ownReadings(), 0);
        }
    }

    void apneaSoundsBeforeTheSaturationFalls() {
        MonitoredPatient patient("apnea");
        patient.runTo(180);
        QVERIFY(patient.sounded(AlarmKind::Apnea, 165, 176));
        QCOMPARE(patient.unexpected({AlarmKind::Apnea}), "");
        patient.runTo(260);
        QVERIFY(patient.sounded(AlarmKind::Spo2Low, 200, 235));
        QVERIFY(!patient.isActive(AlarmKind::Apnea));
        QCOMPARE(patient.unexpected({AlarmKind::Apnea, AlarmKind::RespLow, AlarmKind::Spo2Low}), "");
    }

    void leadsThatComeOffRaiseOnlyTechnicalAlarms() {
        MonitoredPatient patient("lead-off");
        patient.runTo(270);
        QVERIFY(patient.sounded(AlarmKind::LeadOff, 150, 160, Priority::Low));
        QVERIFY(patient.sounded(AlarmKind::LeadOff, 180, 190, Priority::Medium));
        QVERIFY(!patient.isActive(AlarmKind::LeadOff));
        QCOMPARE(patient.unexpected(), "");
    }

    void aWalkRaisesNoPhysiologicalAlarm() {
        MonitoredPatient patient("walking");
        for (int second = 170; second < 335; second += 5) {
            patient.runTo(second);
            QCOMPARE(patient.motion().activity, Activity::Walking);
            QVERIFY(isUpright(patient.motion().posture));
        }
        patient.runTo(420);
        QCOMPARE(patient.motion().posture, Posture::Supine);
        QCOMPARE(patient.unexpected(), "");
        QVERIFY(patient.lowestSpo2() > 92);
    }

    void aFallSoundsAndThePatientIsSeenToStayDown() {
        MonitoredPatient patient("fall");
        patient.runTo(160);
        QCOMPARE(patient.unexpected(), "");
        patient.runTo(180);
        QVERIFY(patient.sounded(AlarmKind::Fall, 161, 167));
        QVERIFY(patient.motion().downSinceFall);
        QCOMPARE(patient.motion().posture, Posture::Left);
        patient.runTo(300);
        QVERIFY(!patient.motion().downSinceFall && !patient.sounded(AlarmKind::Fall, 250, 300));
        QCOMPARE(patient.unexpected({AlarmKind::Fall}, Priority::High), "");
    }

    void aConvulsionSoundsAndItsArtefactsDoNot() {
        MonitoredPatient patient("convulsion");
        patient.runTo(260);
        QVERIFY(patient.sounded(AlarmKind::Convulsion, 152, 170));
        QVERIFY(!patient.isActive(AlarmKind::Convulsion));
        QCOMPARE(patient.unexpected({AlarmKind::Convulsion}, Priority::High), "");
    }

    void immobilitySoundsSoonAfterThePreRollAndEndsWithTheTurn() {
        // Three of the four hours are cut from the story and from the alarm's wait, to keep the test short.
        Scenario scenario = loadScenario("immobile");
        scenario.suddenChanges.at(0).time -= 3h;
        const double opens = seconds(scenario.preRoll - 3h);
        MonitoredPatient patient(scenario);
        patient.engine().obey(AlarmOptions{.immobileAfter = AlarmOptions{}.immobileAfter - 3h});
        patient.runTo(opens + 15);
        QCOMPARE(patient.unexpected(), "");
        patient.runTo(opens + 100);
        QVERIFY(patient.sounded(AlarmKind::Immobility, opens + 15, opens + 45, Priority::Low));
        patient.runTo(opens + 240);
        QVERIFY(!patient.isActive(AlarmKind::Immobility));
        QCOMPARE(patient.unexpected({AlarmKind::Immobility}), "");
    }

    void aWalkToTheBathroomRaisesNoAlarm() {
        for (const int seed : {100, 105, 111, 119}) {
            MonitoredPatient patient(
                story(QString("seed = %1\n").arg(seed) +
                      "[sensors]\nimpedance = true\naccelerometers = true\n[cuff]\nfirst_s = 35\n"
                      "[[change]]\nat_s = 130\nposture = 'sitting'\n"
                      "[[change]]\nat_s = 136\nposture = 'standing'\n"
                      "[[change]]\nat_s = 141\nactivity = 'walking'\n"
                      "[[change]]\nat_s = 141\nover_s = 20\nhr = 86\n"
                      "[[change]]\nat_s = 261\nactivity = 'resting'\n"
                      "[[change]]\nat_s = 281\nposture = 'sitting'\n"
                      "[[change]]\nat_s = 317\nposture = 'supine'\n"));
            patient.runTo(380);
            QCOMPARE(patient.unexpected({AlarmKind::GotUp, AlarmKind::LayDown}), "");
        }
    }

    void thePatientFollowsThePoseCalibrationToItsEnd() {
        MonitoredPatient patient("stable");
        const auto pose = [&] { return patient.engine().status().pose; };
        patient.runTo(20);
        patient.engine().obey(StartPoseCalibration{});
        patient.runTo(28);
        QCOMPARE(pose().prompt, PosePrompt::Stand);
        patient.engine().obey(ConfirmPose{});
        patient.runTo(44);
        QCOMPARE(pose().prompt, PosePrompt::LieOnBack);
        patient.engine().obey(ConfirmPose{});
        patient.runTo(58);
        QCOMPARE(pose().prompt, PosePrompt::None);
        QVERIFY(pose().outcome == Phrase{PULSEWARD_TEXT("Done: the sensor is on the middle of the chest")});
        QCOMPARE(patient.motion().posture, Posture::Supine);
        QCOMPARE(patient.unexpected(), "");
    }
};

PULSEWARD_TEST(ScenarioAlarmsTest)
#include "scenario_alarms_test.moc"
