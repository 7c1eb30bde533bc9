#pragma once

#include "algorithms/signal/samples.h"

namespace pulseward {

/// Brings a channel of any rate to a fixed number of steps in each tick, and notices when it is off.
class GridSampler {
public:
    /// The channel is off after `longestGap` of missing samples, or `longestFlat` of no more than two values:
    /// a converter at its rail may still flicker in its last bit.
    GridSampler(double rateHz, int stepsPerTick, Duration longestGap, Duration longestFlat);

    /// The mean of each step. A step without samples repeats the one before; it is missing while the channel
    /// is off.
    std::span<const double> process(const Slice& slice, Instant tickEnd);

private:
    double rateHz_;
    Duration longestGap_;
    Duration longestFlat_;
    std::vector<double> steps_;
    double lastSample_ = kMissing;
    double otherSample_ = kMissing; ///< The latest that differed from lastSample_.
    double lastMean_ = kMissing;
    Instant lastPresent_;
    Instant lastChange_;
};

} // namespace pulseward
