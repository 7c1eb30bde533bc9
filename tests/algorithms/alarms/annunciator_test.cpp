#include "algorithms/alarms/annunciator.h"
#include "tests/support/registry.h"

#include <QTest>

#include <map>
#include <random>
#include <rapidcheck.h>

using namespace pulseward;

namespace {

/// Alarms come and go, and a nurse presses buttons.
struct Shift {
    Annunciator annunciator;
    std::vector<Alarm> active;
    Instant now;
    std::uint64_t lastId = 0;

    void pass(Duration time) {
        now += time;
        annunciator.follow(active, now);
    }

    /// As in the engine, it takes the place and the onset of an occurrence of its kind.
    void raise(AlarmKind kind, Priority priority, Outcome outcome = Outcome::Sounded) {
        const auto earlier = std::ranges::find(active, kind, &Alarm::kind);
        const Instant onset = earlier == active.end() ? now : earlier->onset;
        std::erase_if(active, [&](const Alarm& alarm) { return alarm.kind == kind; });
        active.push_back({++lastId, kind, priority, outcome, onset, now});
        pass(0s);
    }

    void end(AlarmKind kind) {
        std::erase_if(active, [&](const Alarm& alarm) { return alarm.kind == kind; });
        pass(0s);
    }

    void acknowledge() {
        std::vector<std::uint64_t> ids;
        for (const AlarmSignal& signal : shown()) {
            ids.push_back(signal.alarm.id);
        }
        annunciator.acknowledge(ids, now);
    }

    std::vector<AlarmSignal> shown() const { return annunciator.state().signalled; }
    std::optional<Priority> audible() const { return annunciator.state().audible; }
};

} // namespace

class AnnunciatorTest : public QObject {
    Q_OBJECT

private slots:
    void theMostUrgentSoundsAndAHeldOneDoesNot() {
        Shift shift;
        shift.raise(AlarmKind::Asystole, Priority::High, Outcome::Held);
        QVERIFY(shift.annunciator.state() == SignalState{});
        shift.raise(AlarmKind::LeadOff, Priority::Low);
        shift.raise(AlarmKind::SysLow, Priority::Medium);
        QVERIFY(shift.audible() == Priority::Medium);
        QCOMPARE(shift.shown().at(0).alarm.kind, AlarmKind::SysLow);
        shift.end(AlarmKind::SysLow);
        QVERIFY(shift.audible() == Priority::Low);
    }

    void anAcknowledgedAlarmSoundsAgainAfterThreeMinutes() {
        Shift shift;
        shift.raise(AlarmKind::SysLow, Priority::High);
        shift.acknowledge();
        shift.pass(179s);
        QVERIFY(!shift.audible() && shift.shown().at(0).acknowledged);
        shift.pass(1s);
        QVERIFY(shift.audible() == Priority::High && !shift.shown().at(0).acknowledged);
    }

    void anAcknowledgedAlarmSoundsWhenItGetsWorseButNotWhenItGetsBetter() {
        Shift shift;
        shift.raise(AlarmKind::SysLow, Priority::Medium);
        shift.acknowledge();
        shift.raise(AlarmKind::SysLow, Priority::High);
        QVERIFY(shift.audible() == Priority::High);
        shift.acknowledge();
        shift.raise(AlarmKind::SysLow, Priority::Medium);
        QVERIFY(!shift.audible());
    }

    void anAlarmThatNobodyHasSeenIsNotAcknowledged() {
        Shift shift;
        shift.raise(AlarmKind::SysLow, Priority::High);
        const std::array seen{shift.lastId};
        shift.raise(AlarmKind::ProbeOff, Priority::Low);
        shift.annunciator.acknowledge(seen, shift.now);
        QVERIFY(shift.audible() == Priority::Low);
    }

    void aPauseCountsDownTwoMinutes() {
        Shift shift;
        shift.annunciator.pauseAudio(shift.now);
        shift.raise(AlarmKind::Spo2Low, Priority::High);
        shift.pass(30500ms);
        QVERIFY(!shift.audible() && shift.annunciator.state().pausedFor == 90s);
        shift.pass(89500ms);
        QVERIFY(shift.audible() && !shift.annunciator.state().pausedFor);

        shift.annunciator.pauseAudio(shift.now);
        shift.annunciator.resumeAudio();
        QVERIFY(shift.audible());
    }

    void onlyANewThreatToLifeBreaksAPause() {
        Shift shift;
        shift.raise(AlarmKind::Vtach, Priority::Medium);
        shift.annunciator.pauseAudio(shift.now);
        shift.pass(10s);
        shift.raise(AlarmKind::Asystole, Priority::High, Outcome::Held);
        QVERIFY(!shift.audible());
        const AudioCue before = shift.annunciator.cue();
        shift.raise(AlarmKind::Vtach, Priority::High);
        QVERIFY(shift.audible() == Priority::High && !shift.annunciator.state().pausedFor);
        QVERIFY(shift.annunciator.cue().lifeThreats > before.lifeThreats);
    }

    void anArrestAndAFallLatchUntilReset() {
        Shift shift;
        for (const AlarmKind kind : {AlarmKind::Asystole, AlarmKind::Fall, AlarmKind::Bradycardia,
                                     AlarmKind::SysLow, AlarmKind::LeadOff}) {
            shift.raise(kind, Priority::High);
            shift.end(kind);
        }
        shift.pass(8h);
        QCOMPARE(shift.shown().size(), 2U);
        QVERIFY(std::ranges::all_of(shift.shown(), &AlarmSignal::latched) &&
                shift.audible() == Priority::High);
        shift.acknowledge();
        QVERIFY(shift.annunciator.state() == SignalState{});
    }

    void anArrestThatEndsWhileAcknowledgedNeedsNoReset() {
        Shift shift;
        shift.raise(AlarmKind::Vfib, Priority::High);
        shift.acknowledge();
        shift.end(AlarmKind::Vfib);
        QVERIFY(shift.shown().empty());
    }

    void aSecondArrestReplacesTheLatchedOneAndBreaksAPause() {
        Shift shift;
        shift.raise(AlarmKind::Vfib, Priority::High);
        shift.end(AlarmKind::Vfib);
        shift.annunciator.pauseAudio(shift.now);
        shift.raise(AlarmKind::Vfib, Priority::High);
        QCOMPARE(shift.shown().size(), 1U);
        QVERIFY(!shift.shown()[0].latched && shift.audible());
    }

    void insistsMoreTheLongerAndFurtherALimitIsExceeded() {
        Shift shift;
        shift.raise(AlarmKind::Spo2Low, Priority::High);
        QCOMPARE(shift.annunciator.cue().insistence, 0.0);
        shift.pass(30s);
        QCOMPARE(shift.annunciator.cue().insistence, 0.25);
        shift.active[0].breach = Breach{Vital::Spo2, 80, 85};
        shift.pass(0s);
        QCOMPARE(shift.annunciator.cue().insistence, 0.75);
        shift.pass(1h);
        QCOMPARE(shift.annunciator.cue().insistence, 1.0);
    }

    void nothingStaysMutedBeyondItsBound() {
        QVERIFY(rc::check([](unsigned seed) {
            constexpr std::array kKinds{AlarmKind::Asystole, AlarmKind::Vtach, AlarmKind::Fall,
                                        AlarmKind::SysLow, AlarmKind::LeadOff};
            std::mt19937 random(seed);
            Shift shift;
            Instant pausedAt(-1h);
            // For each kind, when it was last acknowledged and the lowest priority that it has had since.
            std::map<AlarmKind, std::pair<Instant, Priority>> excused;
            for (int step = 0; step < 400; ++step) {
                const AlarmKind kind = kKinds.at(random() % kKinds.size());
                const auto dice = random() % 10;
                if (dice < 2) {
                    shift.raise(kind, static_cast<Priority>(random() % 3));
                    if (excused.contains(kind)) {
                        excused[kind].second = std::min(excused[kind].second, shift.active.back().priority);
                    }
                } else if (dice < 4) {
                    shift.end(kind);
                    excused.erase(kind);
                } else if (dice == 4) {
                    shift.acknowledge();
                    for (const Alarm& alarm : shift.active) {
                        excused[alarm.kind] = {shift.now, alarm.priority};
                    }
                } else if (dice == 5) {
                    pausedAt = shift.now;
                    shift.annunciator.pauseAudio(shift.now);
                } else {
                    shift.pass(Duration(static_cast<double>(random() % 100)));
                }
                for (const Alarm& alarm : shift.active) {
                    const auto excuse = excused.find(alarm.kind);
                    const bool isAcknowledged = excuse != excused.end() &&
                                                shift.now - excuse->second.first < 3min &&
                                                alarm.priority <= excuse->second.second;
                    const bool isHeard = shift.audible() >= alarm.priority;
                    RC_ASSERT(isHeard || isAcknowledged || shift.now - pausedAt < 2min);
                }
            }
        }));
    }
};

PULSEWARD_TEST(AnnunciatorTest)
#include "annunciator_test.moc"
