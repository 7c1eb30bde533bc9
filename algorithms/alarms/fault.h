#pragma once

#include "algorithms/signal/units.h"

#include <algorithm>
#include <optional>

namespace pulseward {

/// Steadies a fault that comes and goes. It stands once it has been present for `delay` longer than it was
/// absent, so one that flickers is still announced, and it ends after `recovery` without it.
class Fault {
public:
    Fault(Duration delay, Duration recovery) : delay_(delay), recovery_(recovery) {}

    /// Call once a second.
    void observe(bool present, Instant now) {
        if (present) {
            onset_ = onset_.value_or(now);
            excess_ += 1s;
            absentFor_ = {};
            stands_ = stands_ || excess_ > delay_;
            return;
        }
        excess_ = std::max<Duration>(excess_ - 1s, 0s);
        absentFor_ += 1s;
        if (absentFor_ >= recovery_ && (stands_ || excess_ == 0s)) {
            *this = Fault(delay_, recovery_);
        }
    }

    bool stands() const { return stands_; }
    /// Whether it is present, but has not yet lasted long enough to stand.
    bool isWaiting() const { return !stands_ && onset_ && absentFor_ == 0s; }
    /// Meaningful while it stands or waits.
    Instant onset() const { return onset_.value_or(Instant()); }

private:
    Duration delay_;
    Duration recovery_;
    Duration excess_{};
    Duration absentFor_{};
    std::optional<Instant> onset_;
    bool stands_ = false;
};

} // namespace pulseward
