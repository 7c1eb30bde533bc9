#pragma once

#include "algorithms/signal/recent.h"
#include "algorithms/signal/units.h"

#include <array>

namespace pulseward {

/// The ICG around one R wave, on a grid that does not depend on the sensor's rate.
struct IcgCycle {
    static constexpr Duration kStep = 2ms;
    static constexpr Duration kStart = -60ms;
    /// Up to 440 ms after the R wave.
    static constexpr std::size_t kPoints = 251;

    /// From the R wave.
    static constexpr Duration timeAt(double point) { return kStart + kStep * point; }
    static constexpr std::size_t pointsIn(Duration duration) {
        return static_cast<std::size_t>((duration + kStep / 2.0) / kStep);
    }
    static constexpr std::size_t pointAt(Duration time) { return pointsIn(time - kStart); }

    std::array<double, kPoints> values{};
};

/// The running average of the cycles that look alike.
class IcgAverage {
public:
    /// False if the cycle was skipped for its amplitude or shape. `length` is the time to the next R wave.
    bool add(IcgCycle cycle, Duration length);

    /// Whether it holds enough cycles to tell a heartbeat from noise.
    bool isLearned() const;
    /// Whether the latest cycles, skipped ones too, were like it.
    bool isClean() const;
    const IcgCycle& cycle() const { return average_; }

private:
    IcgCycle average_;
    Recent<9> amplitudes_;
    double likeness_ = 0.0;
    int count_ = 0;
};

} // namespace pulseward
