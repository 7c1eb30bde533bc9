#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

class DuplicatesTest : public QObject {
    Q_OBJECT

private slots:
    void aRhythmAlarmTakesOverFromTheLimitAlarmAtOnce() {
        for (const auto& [kind, rate] :
             std::vector<std::pair<AlarmKind, double>>{{AlarmKind::Asystole, 0},
                                                       {AlarmKind::Bradycardia, 30},
                                                       {AlarmKind::Vfib, 30},
                                                       {AlarmKind::Vfib, 240},
                                                       {AlarmKind::Vtach, 180},
                                                       {AlarmKind::Tachycardia, 180}}) {
            const QString limit = rate < 60 ? "hr_low!!!" : "hr_high!!!";
            Story story;
            QCOMPARE(story.set(Vital::HeartRate, rate).after(11s), limit);
            const QString both = QString::fromStdString(std::string(nameOf(kind))) + "!!! (" + limit + ")";
            QCOMPARE(story.rhythm(kind).after(0s), both);
            QCOMPARE(story.after(5min), both);
            QVERIFY(story.reason(1).contains(QString::fromStdString(titleOf(kind).english)));
            QCOMPARE(story.endRhythm(kind).after(9s), "(" + limit + ")");
            QCOMPARE(story.after(1s), limit);
        }
    }

    void anAlarmAboutSomethingElseIsNotHeld() {
        Story story;
        story.rhythm(AlarmKind::Tachycardia).set(Vital::HeartRate, 30).set(Vital::Sys, 60);
        QCOMPARE(story.after(11s), "tachycardia!!! hr_low!!! sys_low!!!");
    }

    void aLowerPriorityNeverHidesAHigher() {
        Story story;
        story.rhythm(AlarmKind::Vtach, Priority::Medium);
        QCOMPARE(story.set(Vital::HeartRate, 145).after(121s), "vtach!! (hr_high!!)");
        QCOMPARE(story.set(Vital::HeartRate, 180).after(11s), "hr_high!!! vtach!!");
    }

    void aPulseThatHoldsTheRhythmAlarmHoldsTheEcgRateForAWhile() {
        Story story;
        story.rhythm(AlarmKind::Bradycardia, Priority::High, Outcome::Held);
        QCOMPARE(story.set(Vital::HeartRate, 30).after(50s), "(bradycardia!!!) (hr_low!!!)");
        QCOMPARE(story.reason(1), "Heart rate low held: the pulse contradicts the ECG");
        QCOMPARE(story.after(1s), "hr_low!!! (bradycardia!!!)");
    }

    void checkElectrodesSpeaksForTheEcgRateOnlyWhileThePulseIsNormal() {
        Story story;
        story.rhythm(AlarmKind::CheckElectrodes, Priority::Medium);
        QCOMPARE(story.set(Vital::HeartRate, 30).after(5min), "check_electrodes!! (hr_low!!!)");
        QCOMPARE(story.set(Vital::PulseRate, 30).after(1s), "hr_low!!! check_electrodes!!");
    }
};

PULSEWARD_TEST(DuplicatesTest)
#include "duplicates_test.moc"
