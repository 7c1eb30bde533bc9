#pragma once

// The parts of the calibration page, of which it shows one at a time.

#include "algorithms/signal/units.h"
#include "views/bedside/pages.h"

#include <optional>

namespace pulseward {

/// Draws the cycle that ended at `end`, or else always the latest.
QWidget* newCycleTab(const PageContext& context, std::optional<Instant> end);
/// `draw` is given the end of the cycle that was touched.
QWidget* newHistoryTab(const PageContext& context, std::function<void(Instant)> draw);

} // namespace pulseward
