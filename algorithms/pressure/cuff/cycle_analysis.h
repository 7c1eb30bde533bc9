#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "algorithms/pressure/cuff/cuff_settings.h"
#include "algorithms/pressure/cuff/cuff_trace.h"

namespace pulseward {

/// What is known so far of the inflation under way, updated beat by beat, so that the controller can dump as
/// early as possible.
struct InflationFindings {
    /// Once the envelope's peak is clearly passed.
    std::optional<Pressure> map{};
    /// The best estimate so far, extrapolated if need be.
    std::optional<Pressure> sys{};
    /// From 0 to 1: of stopping now and extrapolating, as an intermediate index does.
    double confidence = 0.0;
    /// SYS is known: the optical pulse has vanished, or with no usable PPG the envelope has fallen far
    /// enough.
    bool complete = false;
    /// There is movement in the cuff's signal.
    bool disturbed = false;
};

/// The cycle as it would be if it ended now. Its times and its peak are left to the caller.
struct CycleAnalysis {
    CuffCycle cycle;
    /// Of a deflation, only `complete` is set: it has gone far enough below DIA.
    InflationFindings findings;
};

CycleAnalysis analyseInflation(const CuffTrace& trace, TraceRange range, const CuffSettings& settings);
CycleAnalysis analyseDeflation(const CuffTrace& trace, TraceRange range, const CuffSettings& settings);

} // namespace pulseward
