#pragma once

#include "algorithms/signal/biquad.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/units.h"

namespace pulseward {

/// Makes the impedance cardiogram (ICG) from a channel of dZ/dt, or of the impedance Z itself. It rejects
/// 50 and 60 Hz mains, and takes the base level and most of the breathing out of Z.
class IcgFilter {
public:
    explicit IcgFilter(const Channel& channel);

    /// With the usual signs, the ejection wave points up. A missing sample gives a missing one.
    double operator()(double sample);

    /// How far the output lags the input.
    Duration delay() const { return delay_; }

private:
    /// Linear in phase, so that it keeps the shape of the wave.
    std::vector<double> kernel_;
    Duration delay_;
    History<double> samples_;
    std::optional<Biquad> breathingFilter_;
    bool afterGap_ = true;
};

} // namespace pulseward
