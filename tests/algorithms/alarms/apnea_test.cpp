#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

namespace {

QString holdBreath(Story& story, int secondCount) {
    for (int second = 0; second < secondCount; ++second) {
        story.inputs.sinceLastBreath = story.inputs.sinceLastBreath.value_or(0s) + 1s;
        story.pass(1s);
    }
    return story.after(0s);
}

} // namespace

class ApneaTest : public QObject {
    Q_OBJECT

private slots:
    void soundsAfterTheTimeSetAndEndsWithABreath() {
        for (const int wait : {20, 30}) {
            Story story;
            story.monitor.setOptions({.apneaAfter = Duration(wait)});
            QCOMPARE(holdBreath(story, wait - 1), "");
            QCOMPARE(holdBreath(story, 1), "apnea!!!");
            QCOMPARE(story.reason(), QString("No breath for %1 s").arg(wait));
            QCOMPARE(story.events.back().onset, atSecond(0));
            story.inputs.sinceLastBreath = 1s;
            QCOMPARE(story.after(1s), "");
        }
    }

    void speaksForTheLowRateUntilThatHasHadTimeToRecover() {
        Story story;
        QCOMPARE(holdBreath(story.set(Vital::Resp, 0.0), 15), "resp_low!!!");
        QCOMPARE(holdBreath(story, 5), "apnea!!! (resp_low!!!)");
        story.inputs.sinceLastBreath = 1s;
        QCOMPARE(story.set(Vital::Resp, 3).after(29s), "(resp_low!!!)");
        QCOMPARE(story.after(1s), "resp_low!!!");
    }

    void isHeldByAWalkButNotByAFall() {
        Story story;
        QCOMPARE(holdBreath(story.start(Activity::Walking), 60), "(apnea!!!)");
        QCOMPARE(story.reason(), "Apnea held: the patient is walking");
        QCOMPARE(holdBreath(story.start(Activity::Falling), 1), "apnea!!!");
    }

    void becomesATechnicalAlarmInAPatientWhoWalksOn() {
        Story story;
        QCOMPARE(holdBreath(story.start(Activity::Walking), 600), "(apnea!!!)");
        QCOMPARE(holdBreath(story, 1), "poor_signal!!");
        QCOMPARE(holdBreath(story.start(Activity::Resting), 21), "apnea!!!");
    }
};

PULSEWARD_TEST(ApneaTest)
#include "apnea_test.moc"
