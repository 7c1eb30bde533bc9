#include "algorithms/breathing/ripple_filter.h"

#include "algorithms/signal/samples.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>

namespace pulseward {
namespace {

/// With no heart period known, a mean over this long still passes 60 breaths a minute.
constexpr Duration kDefaultPeriod = 500ms;
constexpr double kLowPassHz = 1.2;
constexpr auto kReachTicks = static_cast<std::int64_t>(seconds(RippleFilter::kDelay) * kTicksPerSecond);
constexpr std::size_t kLevelsKept = 2 * kReachTicks + 1;
/// Three breaths at 4 /min.
constexpr std::size_t kWaveTicks = 50 * kTicksPerSecond;
constexpr std::size_t kRippleTicks = 10 * kTicksPerSecond;

void pushKeeping(std::vector<double>& values, double value, std::size_t most) {
    if (values.size() == most) {
        values.erase(values.begin());
    }
    values.push_back(value);
}

double medianSize(std::vector<double> values) {
    for (double& value : values) {
        value = std::abs(value);
    }
    return values.empty() ? 0.0 : median(values);
}

} // namespace

RippleFilter::RippleFilter() : lowPass_(Biquad::lowPass(kLowPassHz, kTicksPerSecond)), levels_(kLevelsKept) {}

void RippleFilter::restart() {
    wave_.clear();
    removed_.clear();
}

void RippleFilter::add(double level, std::optional<Duration> heartPeriod) {
    if (wave_.empty()) {
        lowPass_.settle(level);
        for (std::size_t i = 0; i < kLevelsKept; ++i) {
            levels_.push(level);
        }
    }
    levels_.push(level);
    // A mean over exactly one heart period cancels the ripple and all its harmonics. Its centre stays a fixed
    // time back, so that a change of period does not shift the wave.
    periodTicks_ = std::clamp(heartPeriod.value_or(kDefaultPeriod), kTickLength, 2.0 * kDelay) / kTickLength;
    const std::int64_t centre = levels_.count() - 1 - kReachTicks;
    double offset = 0.0;
    for (std::int64_t i = -kReachTicks; i <= kReachTicks; ++i) {
        const double weight =
            std::clamp((periodTicks_ + 1.0) / 2.0 - static_cast<double>(std::abs(i)), 0.0, 1.0);
        offset += weight * (levels_[centre + i] - levels_[centre]) / periodTicks_;
    }
    pushKeeping(wave_, lowPass_(levels_[centre] + offset), kWaveTicks);
    pushKeeping(removed_, offset, kRippleTicks);
}

double RippleFilter::ripple() const {
    return medianSize(removed_);
}

double RippleFilter::noise() const {
    const auto lag = static_cast<std::size_t>(periodTicks_);
    const double fraction = periodTicks_ - std::floor(periodTicks_);
    std::vector<double> changes;
    for (std::size_t i = lag + 1; i < removed_.size(); ++i) {
        const double beatBefore = std::lerp(removed_[i - lag], removed_[i - lag - 1], fraction);
        changes.push_back((removed_[i] - beatBefore) / std::numbers::sqrt2);
    }
    return medianSize(std::move(changes));
}

} // namespace pulseward
