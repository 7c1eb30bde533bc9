#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"

#include <span>

namespace pulseward {

/// How the height of the oscillations depends on the applied pressure.
struct Envelope {
    GaussianFit gaussian;
    /// The scatter of the heights about the Gaussian, as a share of its peak.
    double scatter = 0.0;
    /// The smoothed heights at each whole mmHg from `lowest` up, as shares of the greatest. Real envelopes
    /// are lopsided, so their flanks are read from these and not from the Gaussian.
    std::vector<double> shares;
    Pressure lowest;

    /// Where the flank above the peak has fallen to `share`, if the cuff went that far.
    std::optional<Pressure> above(double share) const;
    std::optional<Pressure> below(double share) const;
    /// Where the flank below the peak is steepest. There the artery begins to collapse in diastole.
    Pressure steepestRise() const;
};

/// Marks the points that it leaves out. Gives nothing unless the heights rise to a peak and fall again.
std::optional<Envelope> fitEnvelope(std::span<CyclePoint> heights);

} // namespace pulseward
