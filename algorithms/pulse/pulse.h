#pragma once

#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

/// One pulse of an optical or arterial waveform. Heights are in the channel's own unit.
struct Pulse {
    /// Where the tangent at the steepest rise meets the level of the trough.
    Instant foot;
    Instant steepest;
    Instant peak;
    /// From trough to peak; always positive.
    double height = 0.0;
    /// The level of the trough.
    double base = 0.0;
    /// From 0 to 1: how well it resembles the pulses before it.
    double quality = 0.0;
    /// Where the upstroke reaches three quarters of its height.
    Instant shoulder{};
    /// The mean level of the cycle that this pulse ends, as a share of that cycle's height.
    std::optional<double> fullness{};
};

} // namespace pulseward
