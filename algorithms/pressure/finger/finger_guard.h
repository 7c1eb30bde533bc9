#pragma once

#include "algorithms/alarms/occurrences.h"
#include "algorithms/pressure/finger/finger_cuff_command.h"
#include "algorithms/pressure/finger/finger_signal.h"

namespace pulseward {

/// Checks that a finger cuff does as it is told, apart from whatever tells it.
class FingerGuard {
public:
    static constexpr Duration kLongestOcclusion = 60s;

    /// Call it each tick, with the command that was in force during it. While it gives a fault, the cuff must
    /// be vented.
    std::optional<Condition> check(std::span<const FingerSample> samples, const FingerCuffCommand& command,
                                   Instant now);

private:
    /// When each was last seen to be in order.
    Instant sampled_;
    Instant filled_;
    Instant emptied_;
    Instant cuffOpen_;
};

} // namespace pulseward
