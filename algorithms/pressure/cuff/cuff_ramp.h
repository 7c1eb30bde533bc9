#pragma once

#include "algorithms/pressure/cuff/cuff_command.h"
#include "algorithms/pressure/cuff/cycle_fault.h"

#include <optional>

namespace pulseward {

/// Steers the pump or the bleed valve so that the pressure moves at a steady rate in a cuff of any size. It
/// is too slow to answer a heartbeat, and so leaves the oscillations as they are.
class CuffRamp {
public:
    /// A negative rate bleeds.
    CuffRamp(double mmHgPerSecond, Pressure from);

    /// Call it each tick.
    void follow(Pressure pressure);

    CuffCommand command() const;
    /// Why the rate cannot be kept.
    std::optional<CycleFault> fault() const;

private:
    bool inflates() const { return wanted_ > 0.0; }

    double wanted_;
    Pressure pressure_;
    /// The rate as a share of that wanted, smoothed once and twice.
    double roughPace_ = 1.0;
    double pace_ = 1.0;
    double drive_;
    Duration tooSlow_{};
    Duration tooFast_{};
};

} // namespace pulseward
