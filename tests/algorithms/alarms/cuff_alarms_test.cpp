#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

namespace {

Story& inflate(Story& story) {
    for (const Vital vital : {Vital::Spo2, Vital::PulseRate, Vital::Sys, Vital::Dia, Vital::Map}) {
        story.set(vital, Absence::CuffInflated);
    }
    return story;
}

Outcome outcomeOf(const Story& story) {
    return story.monitor.active().at(0).outcome;
}

} // namespace

class CuffAlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void recordsNothingWhileThereIsNothingToHoldAndTheHoldIsBounded() {
        Story story;
        story.pass(10s);
        inflate(story).pass(200s);
        QVERIFY(story.events.empty());
        QCOMPARE(story.pass(25s), "poor_signal!");
    }

    void holdsAWaitAndSoundsIfTheNumberReturnsPastTheLimit() {
        Story story;
        QCOMPARE(story.set(Vital::Spo2, 70).pass(2s), "");
        QCOMPARE(inflate(story).pass(2min), "spo2_low!!");
        QVERIFY(outcomeOf(story) == Outcome::Held && story.reason().contains("cuff is inflated"));
        QCOMPARE(story.set(Vital::Spo2, 70).pass(1s), "spo2_low!!!");
        QVERIFY(outcomeOf(story) == Outcome::Sounded);
    }

    void keepsAnAlarmThatAlreadyStands() {
        Story story;
        QCOMPARE(story.set(Vital::Spo2, 70).pass(1min), "spo2_low!!!");
        QCOMPARE(inflate(story).pass(3min), "spo2_low!!!");
        QCOMPARE(story.events.size(), 1U);

        Story probe;
        QCOMPARE(probe.set(Vital::PulseRate, Absence::NoSignal).pass(10s), "probe_off!!");
        QCOMPARE(inflate(probe).pass(1min), "probe_off!!");
        QVERIFY(outcomeOf(probe) == Outcome::Sounded);
    }

    void holdsAProbeAlarmThatWasAboutToSound() {
        Story story;
        story.set(Vital::PulseRate, Absence::NoSignal).pass(2s);
        QCOMPARE(inflate(story).pass(30s), "probe_off!!");
        QVERIFY(outcomeOf(story) == Outcome::Held);
    }

    void holdsNothingThatTheEcgOrTheCuffFinds() {
        Story story;
        QCOMPARE(inflate(story).set(Vital::HeartRate, 25).pass(20s), "hr_low!!!");
        QVERIFY(outcomeOf(story) == Outcome::Sounded);

        Story low;
        low.set(Vital::Sys, 65).pass(2s);
        inflate(low).pass(30s);
        QCOMPARE(low.cuff(65).pass(2s), "sys_low!!!");
        QVERIFY(outcomeOf(low) == Outcome::Sounded);
    }

    void announcesACuffFault() {
        Story story;
        story.inputs.cuffFault = {PULSEWARD_TEXT("The cuff leaks")};
        QCOMPARE(story.pass(1s), "cuff_fault!!");
        story.inputs.cuffStaysInflated = true;
        QCOMPARE(story.pass(1s), "cuff_fault!!!");
        story.inputs.cuffFault.reset();
        QCOMPARE(story.pass(1s), "");
    }
};

PULSEWARD_TEST(CuffAlarmsTest)
#include "cuff_alarms_test.moc"
