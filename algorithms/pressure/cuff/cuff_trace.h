#pragma once

#include "algorithms/ecg/beat.h"

#include <cmath>
#include <span>
#include <vector>

namespace pulseward {

/// The cuff's pressure and the optical signal are both brought to this rate.
constexpr double kTraceHz = 100.0;

/// How many steps of a trace `duration` lasts.
inline int traceSteps(Duration duration) {
    return static_cast<int>(std::lround(seconds(duration) * kTraceHz));
}

/// A stretch of a trace, in steps.
struct TraceRange {
    int first = 0;
    int end = 0;

    int size() const { return end - first; }
};

/// The signals of one cycle, from some seconds before the cuff began to fill.
struct CuffTrace {
    Instant start;
    /// In mmHg, and never missing.
    std::vector<double> pressure;
    /// Rises with each pulse. It is as long as `pressure`, and may be missing.
    std::vector<double> optical;
    std::vector<Beat> beats;
    std::optional<Duration> usualPat;

    int size() const { return static_cast<int>(pressure.size()); }
    int stepAt(Instant time) const { return traceSteps(time - start); }
    /// The mean pressure within a quarter of a second of `step`.
    Pressure pressureNear(int step) const;
    /// The usual number of steps between heartbeats in `range`, if the ECG covers it.
    std::optional<int> beatPeriod(TraceRange range) const;
};

/// The value at `step`, or at the nearer end if that is outside.
double valueAt(std::span<const double> wave, int step);

/// Low-passes `range` of a wave without delaying it.
std::vector<double> smoothWave(std::span<const double> wave, TraceRange range, double cornerHz);

/// Takes away the mean of the `period` around each step, which leaves only the pulses.
std::vector<double> pulsatilePart(std::span<const double> wave, int period);

/// The change in each step.
std::vector<double> waveSlope(std::span<const double> wave);

/// The steps at which `slope` is steeper than anywhere else within about half a period.
std::vector<int> findUpstrokes(std::span<const double> slope, int period);

} // namespace pulseward
