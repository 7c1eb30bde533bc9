#pragma once

#include "algorithms/signal/units.h"

#include <cmath>

namespace pulseward {

/// Something that muscles move. It follows its goal through three equal lags, so that it starts and stops
/// smoothly, and arrives after about six of them.
struct Joint {
    explicit Joint(double start) : position(start), aim(start) {}

    double position;
    double speed = 0.0;
    double acceleration = 0.0;
    /// What the muscles aim at. It leads the position.
    double aim;

    void move(double goal, Duration lag, Duration step) {
        constexpr double kArrived = 1e-9;
        if (std::abs(goal - aim) + std::abs(goal - position) < kArrived) {
            speed = acceleration = 0.0;
            return;
        }
        const double rate = 1.0 / seconds(lag);
        aim += (goal - aim) * (step / lag);
        acceleration = rate * (rate * (aim - position) - 2.0 * speed);
        speed += acceleration * seconds(step);
        position += speed * seconds(step);
    }
};

} // namespace pulseward
