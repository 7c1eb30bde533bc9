#pragma once

#include "models/ward/escalation_plan.h"
#include "models/ward/ward_bed.h"

#include <set>

namespace pulseward {

/// The same at every station, and through a change of the alarm's priority.
QString escalationId(const WardAlarm& alarm);

/// Something to tell one caregiver.
struct EscalationNotice {
    enum class Kind { Call, Acknowledged, Ended };

    Kind kind;
    WardAlarm alarm;
    /// An index into the plan's list.
    std::size_t caregiver;
    /// The number of calls made for this alarm so far.
    std::size_t step;
};

/// Decides who is called about which alarm, and when. It has no clock and sends nothing.
class EscalationLadder {
public:
    explicit EscalationLadder(const EscalationPlan& plan);

    /// `alarms` are all that the ward signals at `now`, the most urgent first.
    std::vector<EscalationNotice> advance(const std::vector<WardAlarm>& alarms, Duration now);
    /// After a failure the next caregiver is due at once, unless the whole list has just failed.
    void report(const EscalationNotice& call, bool delivered);
    bool isUnanswered(const WardAlarm& alarm) const;
    /// Those whose last call about an alarm that is still unanswered has failed.
    std::set<std::size_t> unreachable() const;

private:
    struct Climb {
        WardAlarm alarm;
        Duration waitingSince;
        std::size_t calls = 0;
        std::size_t failuresInARow = 0;
        bool dueAtOnce = false;
        std::set<std::size_t> failed{};
    };

    std::size_t caregivers_;
    std::map<Priority, Duration> waits_;
    std::map<QString, Climb> climbs_;
    std::set<QString> acknowledged_;
};

} // namespace pulseward
