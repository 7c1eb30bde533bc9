#pragma once

#include "algorithms/alarms/alarm.h"

namespace pulseward {

/// What the annunciator asks of the synthesiser. Events are counted, so that none is lost between two looks.
struct AudioCue {
    std::optional<Priority> audible{};
    /// From 0 to 1: how long the audible alarm has gone on, and how far it is past its limit.
    double insistence = 0.0;
    /// A new life-threatening alarm does not wait for the next burst.
    std::uint64_t lifeThreats = 0;
    /// An acknowledgement or a pause cuts a burst short.
    std::uint64_t hushes = 0;
};

} // namespace pulseward
