#pragma once

#include "algorithms/signal/units.h"
#include "models/ward/map/spot.h"

#include <optional>
#include <vector>

namespace pulseward {

/// Places one sensor from the strengths at which access points hear it. It needs no knowledge of how strongly
/// the sensor sends. It has no clock of its own, and time must not go back.
class Locator {
public:
    /// An older strength says nothing of where the sensor is now. Points report at least every 2 s.
    static constexpr Duration kFreshFor = 6s;

    explicit Locator(double pathLossExponent) : exponent_(pathLossExponent) {}

    void hear(Spot point, double dbm, Instant time);
    bool isHeard(Instant now) const;
    /// Nothing unless enough points have heard it lately to tell one place from another.
    std::optional<Spot> place(Instant now) const;

private:
    struct Strength {
        Spot point;
        /// Smoothed.
        double dbm = 0.0;
        Instant heard;
    };

    double misfit(const std::vector<Strength>& strengths, Spot candidate) const;
    Spot bestBetween(const std::vector<Strength>& strengths, Spot from, Spot to, int steps) const;

    double exponent_;
    std::vector<Strength> strengths_;
};

} // namespace pulseward
