#include "algorithms/alarms/adaptive_limits.h"

namespace pulseward {
namespace {

/// Shorter than the default inner delay, so that a patient's usual value is learnt before it can alarm.
constexpr std::int64_t kLearningSeconds = 60;
constexpr double kLowFactor = 0.7;
constexpr double kHighFactor = 1.3;
/// The share of the set gap between inner and outer limit that always remains, so that a decline slow enough
/// to drag the mean along still meets an inner limit first.
constexpr double kLeastGap = 1.0 / 3.0;

bool isPastOuter(double value, const VitalLimits& limits) {
    return (limits.low && value < limits.low->outer) || (limits.high && value > limits.high->outer);
}

LimitPair adapt(const LimitPair& set, double innerValue, Side side) {
    const double furthest = set.outer + kLeastGap * (set.inner - set.outer);
    const LimitPair adapted = LimitPair::fromInnerValue(innerValue, set.outer);
    return isPast(adapted.inner, furthest, side) ? LimitPair{furthest, set.outer} : adapted;
}

} // namespace

void AdaptiveLimits::learn(std::optional<double> value, bool exceeded, const VitalLimits& set) {
    if (!set.adaptive) {
        learnt_ = 0;
        return;
    }
    const bool frozen = exceeded && learnt_ >= kLearningSeconds;
    if (value && !frozen && !isPastOuter(*value, set)) {
        values_.push(*value);
        learnt_ = std::min(learnt_ + 1, kWindowSeconds);
    }
}

VitalLimits AdaptiveLimits::inForce(const VitalLimits& set) const {
    if (!set.adaptive || learnt_ < kLearningSeconds) {
        return set;
    }
    const double mean = weightedMean();
    if (isPastOuter(mean, set)) {
        return set; // It was learnt under other limits.
    }
    VitalLimits adapted = set;
    if (set.low) {
        adapted.low = adapt(*set.low, kLowFactor * mean, Side::Low);
    }
    if (set.high) {
        adapted.high = adapt(*set.high, kHighFactor * mean, Side::High);
    }
    return adapted;
}

/// The weights fall in a straight line, from the newest value to the oldest.
double AdaptiveLimits::weightedMean() const {
    double sum = 0.0;
    double weights = 0.0;
    for (std::int64_t age = 0; age < learnt_; ++age) {
        const auto weight = static_cast<double>(kWindowSeconds - age);
        sum += weight * values_[values_.count() - 1 - age];
        weights += weight;
    }
    return sum / weights;
}

} // namespace pulseward
