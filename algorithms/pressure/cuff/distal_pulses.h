#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "algorithms/pressure/cuff/cuff_trace.h"

namespace pulseward {

/// What one heartbeat sent past the cuff to the optical sensor.
struct DistalPulse {
    Pressure applied;
    /// Its height, as a share of the height before the cuff squeezed.
    double share = 0.0;
    std::optional<Duration> pat{};
};

/// One for each heartbeat up to step `end`, whether or not a pulse came. None without a usable signal.
std::vector<DistalPulse> measureDistalPulses(const CuffTrace& trace, int end, int period);

/// The line along which the pulses shrink, and the pressure at which it reaches nothing.
struct VanishingPoint {
    LineFit line;
    Pressure sys;
    Pressure sd;
    /// Whether the pulses were seen to vanish. If not, `sys` is extrapolated.
    bool reached = false;
};

/// Takes shares against a rising pressure, and marks the points that it fits. Nothing if they do not shrink.
std::optional<VanishingPoint> findVanishingPoint(std::span<CyclePoint> shares);

/// Fills in the arrivals, their line and the slope of a cycle that has a reading.
void measureArrivalSlope(std::span<const DistalPulse> pulses, const CuffReading& reading, CuffCycle& cycle);

} // namespace pulseward
