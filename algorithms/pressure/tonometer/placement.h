#pragma once

#include "algorithms/pressure/tonometer/tonometer_status.h"

namespace pulseward {

/// Less does not flatten the artery, and more begins to shut it.
constexpr Pressure kLeastHoldDown = 40_mmHg;
constexpr Pressure kMostHoldDown = 120_mmHg;
constexpr Pressure kStrapOffBelow = 15_mmHg;

struct PlacementAdvice {
    Phrase words;
    TonometerMove move = TonometerMove::None;
};

/// What the wearer should change first, given the status's hold-down, its range and the pulse lines. The
/// pulse belongs where it was at the calibration, or else down the middle.
std::optional<PlacementAdvice> adviseOnPlacement(const TonometerStatus& status);

} // namespace pulseward
