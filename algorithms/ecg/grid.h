#pragma once

#include "algorithms/signal/units.h"

#include <cstdint>

namespace pulseward {

/// Every lead is resampled to this rate, so that all later steps are the same for any sensor.
constexpr double kEcgGridHz = 125.0;

/// The number of a sample on that grid. Sample n stands for the instant n / kEcgGridHz, with no delay.
using GridIndex = std::int64_t;

constexpr GridIndex gridSteps(Duration duration) {
    return static_cast<GridIndex>(seconds(duration) * kEcgGridHz + 1e-6);
}

constexpr Duration gridSpan(GridIndex steps) {
    return Duration(static_cast<double>(steps) / kEcgGridHz);
}

} // namespace pulseward
