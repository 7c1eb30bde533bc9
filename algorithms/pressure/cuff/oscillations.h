#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "algorithms/pressure/cuff/cuff_trace.h"

namespace pulseward {

/// The heartbeats as the cuff felt them while its pressure moved one way.
struct Oscillations {
    /// Height against applied pressure, in the order of time.
    std::vector<CyclePoint> heights;
    /// The usual number of steps between them.
    int period = 0;
    /// How much the intervals between the larger ones vary, as a share of the period.
    double irregularity = 0.0;
    /// Whether the pressure jumped, in the last seconds, by more than a heartbeat can move it.
    bool jolted = false;
};

Oscillations findOscillations(const CuffTrace& trace, TraceRange range);

} // namespace pulseward
