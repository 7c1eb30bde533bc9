#pragma once

#include "algorithms/alarms/alarm.h"

namespace pulseward {

/// What people see and hear of one occurrence.
struct AlarmSignal {
    Alarm alarm;
    bool acknowledged = false;
    /// Its condition has ended, and it shows until it is reset.
    bool latched = false;

    bool operator==(const AlarmSignal&) const = default;
};

struct SignalState {
    /// The sounded and the latched occurrences, the most urgent first. Held ones have no signal.
    std::vector<AlarmSignal> signalled;
    /// What is being sounded, if anything.
    std::optional<Priority> audible{};
    /// How much of an audio pause is left.
    std::optional<Duration> pausedFor{};

    bool operator==(const SignalState&) const = default;
};

} // namespace pulseward
