#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>
#include <rapidcheck.h>

using namespace pulseward;
using testing::Story;

namespace {

template <typename Generator>
auto pickFrom(Generator generator) {
    return *rc::gen::resize(rc::kNominalSize, std::move(generator));
}

/// Half an hour of activities, from flickers to long spells. `change` runs before each spell, and `check`
/// after each second.
void live(Story& story, const std::function<void()>& change, const std::function<void()>& check) {
    while (story.now() < Instant(30min)) {
        story.start(pickFrom(rc::gen::element(Activity::Unknown, Activity::Resting, Activity::Moving,
                                              Activity::Walking, Activity::Walking, Activity::Walking,
                                              Activity::Convulsing, Activity::Falling)));
        change();
        for (int left = pickFrom(rc::gen::element(1, 5, 19, 45, 110, 130, 400)); left > 0; --left) {
            story.inputs.vitals.time += 1s;
            story.monitor.update(story.inputs, story.events);
            check();
        }
    }
}

bool anySounds(const Story& story, std::initializer_list<AlarmKind> kinds) {
    return std::ranges::any_of(story.monitor.active(), [&](const Alarm& alarm) {
        return alarm.outcome == Outcome::Sounded && std::ranges::count(kinds, alarm.kind) > 0;
    });
}

/// Whatever the patient does, a fault that begins at any time has sounded as one of `kinds` within `bound`.
bool alwaysSoundsWithin(Duration bound, std::initializer_list<AlarmKind> kinds,
                        const std::function<void(Story&)>& fault) {
    return rc::check([&] {
        Story story;
        const Instant onset = atSecond(pickFrom(rc::gen::inRange(0, 900)));
        bool sounded = false;
        live(
            story, [] {},
            [&] {
                if (story.now() >= onset) {
                    fault(story);
                }
                sounded = sounded || anySounds(story, kinds);
                if (!sounded && story.now() - onset > bound) {
                    RC_FAIL("Still silent: " + story.active().toStdString());
                }
            });
    });
}

void changeAnything(Story& story) {
    const Vital vital = pickFrom(rc::gen::elementOf(kLimitedVitals));
    const ValueRange range = settableRange(vital);
    story.set(vital,
              pickFrom(rc::gen::element<Reading>(range.lowest, range.highest, Story().inputs.vitals[vital],
                                                 Absence::Movement, Absence::NoSignal)));
    const auto oneIn = [](int count) { return pickFrom(rc::gen::inRange(0, count)) == 0; };
    MotionState& motion = story.inputs.motion;
    for (std::optional<Instant>* event : {&motion.lastFall, &motion.lastRose, &motion.lastLayDown}) {
        *event = oneIn(6) ? story.now() : *event;
    }
    motion.downSinceFall = oneIn(4);
    motion.sensorOff = oneIn(8);
    story.inputs.chestLeadOff = oneIn(8);
    story.inputs.sinceLastBreath = oneIn(3) ? 40s : 2s;
    const AlarmKind kind = pickFrom(rc::gen::element(AlarmKind::Asystole, AlarmKind::Tachycardia));
    if (oneIn(3)) {
        story.rhythm(kind);
    } else {
        story.endRhythm(kind);
    }
}

} // namespace

class HoldPropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void aLowSpo2SoundsWithinTenMinutes() {
        QVERIFY(alwaysSoundsWithin(10min + 11s, {AlarmKind::Spo2Low},
                                   [](Story& story) { story.set(Vital::Spo2, 70); }));
    }

    void aCorruptedNumberIsAnnouncedWithinTenMinutesAndItsDelay() {
        QVERIFY(alwaysSoundsWithin(10min + 21s, {AlarmKind::PoorSignal},
                                   [](Story& story) { story.set(Vital::Spo2, Absence::Movement); }));
    }

    void anApneaIsAnnouncedWithinTenMinutes() {
        QVERIFY(alwaysSoundsWithin(10min + 1s, {AlarmKind::Apnea, AlarmKind::PoorSignal},
                                   [](Story& story) { story.inputs.sinceLastBreath = 1min; }));
    }

    void aCollapseSoundsWithinTwoMinutes() {
        QVERIFY(alwaysSoundsWithin(2min + 11s, {AlarmKind::SysLow},
                                   [](Story& story) { story.set(Vital::Sys, 50); }));
    }

    void everyOccurrenceHasAReasonAndNoHoldOutlastsItsBound() {
        QVERIFY(rc::check([] {
            Story story;
            story.monitor.setOptions({.onGettingUp = true, .onLyingDown = true});
            // A hold behind an alarm that sounds is no silence, so the bound runs from the end of that alarm.
            Instant lastSpokenFor;
            live(
                story, [&] { changeAnything(story); },
                [&] {
                    if (anySounds(story, {AlarmKind::Asystole, AlarmKind::Tachycardia, AlarmKind::Apnea,
                                          AlarmKind::Fall})) {
                        lastSpokenFor = story.now();
                    }
                    for (const Alarm& alarm : story.monitor.active()) {
                        const bool heldByWalking =
                            alarm.kind == AlarmKind::Apnea || alarm.kind == AlarmKind::PoorSignal ||
                            alarm.kind == AlarmKind::Spo2Low || alarm.kind == AlarmKind::RespLow ||
                            alarm.kind == AlarmKind::RespHigh;
                        const Duration bound = (heldByWalking ? 10min : 2min) + 30s;
                        if (alarm.outcome == Outcome::Held &&
                            story.now() - std::max(alarm.start, lastSpokenFor) > bound) {
                            RC_FAIL("Too long: " + inEnglish(alarm.reason));
                        }
                    }
                });
            for (const Alarm& alarm : story.events) {
                const QString reason = QString::fromStdString(inEnglish(alarm.reason));
                RC_ASSERT(!reason.isEmpty() && !reason.contains("%1") && !reason.contains("%2") &&
                          !reason.contains("%3"));
                RC_ASSERT((alarm.outcome == Outcome::Held) == reason.contains(" held: "));
            }
        }));
    }
};

PULSEWARD_TEST(HoldPropertiesTest)
#include "hold_properties_test.moc"
