#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using testing::Story;

namespace {

Story& fall(Story& story) {
    story.inputs.motion.lastFall = story.now() - 2s;
    story.inputs.motion.downSinceFall = true;
    return story;
}

} // namespace

class MotionAlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void aFallSoundsAtOnceAndAgainIfThePatientStaysDown() {
        Story story;
        story.pass(1min);
        QCOMPARE(fall(story).after(1s), "fall!!!");
        story.pass(6s);
        QCOMPARE(story.reason(), "The patient has fallen");
        story.pass(1s);
        QCOMPARE(inEnglish(story.events.back().reason), "The patient is still down 10 s after a fall");
        QCOMPARE(story.events.back().onset, atSecond(58));
        QCOMPARE(story.after(1h), "fall!!!");
        story.inputs.motion.downSinceFall = false;
        QCOMPARE(story.after(1s), "");
        QCOMPARE(story.events.size(), 4U);
    }

    void aFallSoundsEvenIfThePatientIsUpAtOnce() {
        Story story;
        fall(story).inputs.motion.downSinceFall = false;
        QCOMPARE(story.after(10s), "fall!!!");
        QCOMPARE(story.reason(), "The patient has fallen");
        QCOMPARE(story.after(1s), "");
    }

    void aSecondFallIsAnotherOccurrence() {
        Story story;
        fall(story).pass(5s);
        const auto first = story.monitor.active().at(0).id;
        fall(story).pass(1s);
        QVERIFY(story.monitor.active().at(0).id != first);
    }

    void aConvulsionSoundsForAsLongAsItLasts() {
        Story story;
        QCOMPARE(story.start(Activity::Convulsing).after(1s), "convulsion!!!");
        QCOMPARE(story.after(10min), "convulsion!!!");
        QCOMPARE(story.start(Activity::Resting).after(1s), "");
    }

    void fourHoursWithoutATurnSound() {
        Story story;
        story.inputs.motion.lastTurn = story.now();
        QCOMPARE(story.after(4h - 1s), "");
        QCOMPARE(story.after(1s), "immobility!!");
        story.pass(5min);
        QCOMPARE(story.reason(), "No turn for 4 h 5 min: risk of pressure sores");
        story.inputs.motion.lastTurn = story.now();
        QCOMPARE(story.after(1s), "");
    }

    void aWalkIsAsGoodAsATurn() {
        Story story;
        story.monitor.setOptions({.immobileAfter = 1h});
        story.inputs.motion.lastTurn = story.now();
        QCOMPARE(story.after(1h), "immobility!!");
        story.start(Activity::Walking).pass(10s);
        QCOMPARE(story.start(Activity::Resting).after(59min), "");
    }

    void changesOfPostureSoundOnlyIfAskedFor() {
        Story story;
        story.inputs.motion.lastRose = story.now();
        QCOMPARE(story.after(1s), "");
        story.monitor.setOptions({.onGettingUp = true, .onLyingDown = true});
        QCOMPARE(story.after(1s), "got_up!!");
        story.inputs.motion.lastLayDown = story.now();
        QCOMPARE(story.after(1s), "lay_down!!");
        QCOMPARE(story.after(2min), "");

        story.inputs.motion.lastLayDown = story.now();
        QCOMPARE(fall(story).after(1s), "fall!!! (lay_down!!)");
    }

    void eachCanBeSwitchedOff() {
        Story story;
        story.monitor.setOptions({.immobileAfter = 1h,
                                  .onApnea = false,
                                  .onFall = false,
                                  .onConvulsion = false,
                                  .onImmobility = false});
        story.inputs.motion.lastTurn = story.now();
        story.inputs.sinceLastBreath = 1min;
        fall(story).start(Activity::Convulsing).pass(61min);
        QVERIFY(story.events.empty());
    }

    void aSilentMotionSensorIsAnnounced() {
        Story story;
        story.inputs.motion.sensorOff = true;
        QCOMPARE(story.after(3s), "");
        QCOMPARE(story.after(1s), "motion_sensor_off!");
        story.inputs.motion.sensorOff = false;
        QCOMPARE(story.after(5s), "");
    }
};

PULSEWARD_TEST(MotionAlarmsTest)
#include "motion_alarms_test.moc"
