#pragma once

#include "algorithms/alarms/alarm.h"

namespace pulseward {

/// Something that is wrong now, and has been for long enough to tell people.
struct Condition {
    Priority priority = Priority::Low;
    Instant onset;
    Phrase reason;
    std::optional<Breach> breach{};
    Outcome outcome = Outcome::Sounded;
};

/// Turns conditions into occurrences, at most one of each kind at a time.
class Occurrences {
public:
    /// Says what holds for `kind` now, and adds what starts or ends to `events`. An end repeats its start's
    /// record, so that a log keeps the reason for which the alarm sounded.
    void report(AlarmKind kind, std::optional<Condition> condition, Instant now, std::vector<Alarm>& events);

    /// The most urgent first, each with its latest reason.
    const std::vector<Alarm>& active() const { return active_; }
    /// The active occurrence of that kind, or null.
    const Alarm* find(AlarmKind kind) const;
    bool sounds(AlarmKind kind, Priority atLeast = Priority::Low) const;

private:
    std::vector<Alarm> active_;
    std::vector<Alarm> asStarted_;
    std::uint64_t lastId_ = 0;
};

} // namespace pulseward
