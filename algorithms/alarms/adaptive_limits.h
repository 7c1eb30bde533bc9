#pragma once

#include "algorithms/alarms/limits.h"
#include "algorithms/signal/history.h"

namespace pulseward {

/// Moves the inner limits of one vital sign with the patient's recent values. The outer limits never move.
class AdaptiveLimits {
public:
    /// Call once a second. The mean stands still while a limit is `exceeded`, or it would chase a decline.
    void learn(std::optional<double> value, bool exceeded, const VitalLimits& set);

    /// The limits as set, until the option is on and enough is learnt.
    VitalLimits inForce(const VitalLimits& set) const;

private:
    static constexpr std::int64_t kWindowSeconds = 120;

    double weightedMean() const;

    History<double> values_{kWindowSeconds};
    /// How many of the latest values count.
    std::int64_t learnt_ = 0;
};

} // namespace pulseward
