#pragma once

#include "algorithms/signal/units.h"

namespace pulseward {

struct FingerCuffSettings {
    static constexpr Duration kShortestInterval = 5min;
    static constexpr Duration kLongestInterval = 10min;

    /// Whether the static pressure is steered to follow the mean. If not, it stays at about 40 mmHg.
    bool closedLoop = true;
    /// From one calibration to the next, unless something changes first.
    Duration calibrationInterval = kLongestInterval;

    bool operator==(const FingerCuffSettings&) const = default;
};

} // namespace pulseward
