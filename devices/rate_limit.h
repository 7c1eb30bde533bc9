#pragma once

#include "algorithms/signal/units.h"

#include <algorithm>
#include <optional>

namespace pulseward {

/// Admits messages up to a steady rate, and bursts such as a link delivers after a stall.
class RateLimit {
public:
    /// A burst may hold this long's worth.
    static constexpr Duration kBurst = 10s;

    explicit RateLimit(double perSecond) : perSecond_(perSecond), allowed_(perSecond * seconds(kBurst)) {}

    /// `now` is by a steady clock with any origin.
    bool admits(Duration now) {
        const Duration passed = now - last_.value_or(now);
        last_ = now;
        allowed_ = std::min(allowed_ + perSecond_ * seconds(passed), perSecond_ * seconds(kBurst));
        if (allowed_ < 1.0) {
            return false;
        }
        allowed_ -= 1.0;
        return true;
    }

private:
    double perSecond_;
    double allowed_;
    std::optional<Duration> last_;
};

} // namespace pulseward
