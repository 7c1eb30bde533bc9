#pragma once

#include "algorithms/signal/biquad.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/units.h"

#include <optional>
#include <span>
#include <vector>

namespace pulseward {

/// Splits a chest channel, at one value a tick, into its breathing and the heart's ripple.
class RippleFilter {
public:
    /// How far the wave lags the channel.
    static constexpr Duration kDelay = 1s;

    RippleFilter();

    void add(double level, std::optional<Duration> heartPeriod);
    void restart();

    /// The breathing of the last 50 s, or since the restart.
    std::span<const double> wave() const { return wave_; }
    /// The median size of what was taken out in the last 10 s.
    double ripple() const;
    /// The same for the part of it that does not repeat with the heart, some of which stays in the wave.
    double noise() const;

private:
    Biquad lowPass_;
    History<double> levels_;
    std::vector<double> wave_;
    std::vector<double> removed_;
    double periodTicks_ = 1.0;
};

} // namespace pulseward
