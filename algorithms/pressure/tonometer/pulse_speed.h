#pragma once

#include "algorithms/pressure/tonometer/detector_map.h"

namespace pulseward {

/// Times the pulse from one half of the grid to the other. That takes far less than a frame, but the halves
/// differ by the delay times the pressure's slope, and many frames together resolve it.
class PulseSpeedMeter {
public:
    explicit PulseSpeedMeter(double rateHz);

    void add(const FramePressure& frame);
    /// In m/s. Nothing unless the frame rate and the noise allow it to within a quarter.
    std::optional<double> speed() const;

private:
    double rateHz_;
    double forgetting_;
    History<FramePressure> frames_{4};
    // Running sums of the products of the halves' difference, the pressure's step and its bend.
    double count_ = 0.0;
    double differences_ = 0.0;
    double steps_ = 0.0;
    double bends_ = 0.0;
    double withSteps_ = 0.0;
    double withBends_ = 0.0;
    double apartMm_ = 0.0;
};

} // namespace pulseward
