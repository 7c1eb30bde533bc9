#include "algorithms/breathing/breath_counter.h"

#include "algorithms/signal/statistics.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kLongestGap = 2s;
/// A slow, deep breath can clip the converter for several seconds. Longer than this, the lead is off.
constexpr Duration kLongestFlat = 10s;

/// The ripple filter averages over one heart period, or over this long when none is known.
constexpr Duration kDefaultAveraging = 500ms;
constexpr Duration kLongestAveraging = 2s;
constexpr std::size_t kLevelsKept = 32;
constexpr double kLowPassHz = 1.2;

/// Three breaths at 4 /min.
constexpr std::size_t kWaveTicks = 50 * kTicksPerSecond;
/// The ripple is sized over 10 s.
constexpr std::size_t kRippleTicks = 10 * kTicksPerSecond;
constexpr Duration kRateWindow = 30s;
constexpr Duration kApneaTime = 20s;
constexpr std::size_t kFewestBreaths = 3;

/// A breath must be deeper than each of: a share of the deeper breaths around it, a share of the usual depth,
/// and a multiple of the median ripple, which white noise alone does not reach.
constexpr double kShareOfNeighbours = 0.3;
constexpr double kShareOfUsualDepth = 0.2;
constexpr double kRippleMultiple = 3.5;
/// Shallower breaths still count if they are steady, as after a change of posture.
constexpr double kSteadyRippleMultiple = 0.7;
constexpr double kSteadyShareOfUsualDepth = 0.03;
/// The share of a change that the usual depth follows each second.
constexpr double kDepthFollowing = 0.03;

/// A rhythm this close to the heart's, as a share of its period, may be the heart's.
constexpr double kCoincidence = 0.1;
constexpr double kSlowestUnseenHeartPerMinute = 40.0;
constexpr double kFastestPerMinute = 70.0;
/// A wait of this many usual intervals starts to lower the rate.
constexpr double kOverdueIntervals = 1.5;

std::span<const Breath> since(std::span<const Breath> breaths, Instant time) {
    return {std::ranges::lower_bound(breaths, time, {}, &Breath::time), breaths.end()};
}

void pushKeeping(std::vector<double>& values, double value, std::size_t most) {
    if (values.size() == most) {
        values.erase(values.begin());
    }
    values.push_back(value);
}

} // namespace

BreathCounter::BreathCounter(std::size_t channel, double rateHz)
    : channel_(channel), sampler_(rateHz, 1, kLongestGap, kLongestFlat),
      lowPass_(Biquad::lowPass(kLowPassHz, kTicksPerSecond)), levels_(kLevelsKept) {}

void BreathCounter::process(const Tick& tick, std::optional<Duration> heartPeriod) {
    now_ = tick.end;
    heartPeriod_ = heartPeriod;
    ++ticks_;
    const double level = sampler_.process(tick.slices[channel_], tick.end).front();
    if (isMissing(level)) {
        wave_.clear();
        ripple_.clear();
        rate_ = Absence::NoSignal;
        return;
    }
    addLevel(level);
    if (ticks_ % kTicksPerSecond == 0) {
        const std::vector<Breath> breaths = recentBreaths();
        learnDepth(since(breaths, now_ - kApneaTime));
        rate_ = rateOf(breaths);
    }
}

void BreathCounter::addLevel(double level) {
    if (wave_.empty()) {
        lowPass_.settle(level);
        for (std::size_t i = 0; i < kLevelsKept; ++i) {
            levels_.push(level);
        }
    }
    levels_.push(level);
    // A mean over exactly one heart period cancels the ripple and all its harmonics. Its centre stays a fixed
    // time back, so that a change of period does not shift the wave.
    const double width = std::min(heartPeriod_.value_or(kDefaultAveraging), kLongestAveraging) / kTickLength;
    const auto reach = static_cast<std::int64_t>(std::lround(kLongestAveraging / kTickLength / 2.0));
    const std::int64_t centre = levels_.count() - 1 - reach;
    double offset = 0.0;
    for (std::int64_t i = -reach; i <= reach; ++i) {
        const double weight = std::clamp((width + 1.0) / 2.0 - static_cast<double>(std::abs(i)), 0.0, 1.0);
        offset += weight * (levels_[centre + i] - levels_[centre]) / width;
    }
    pushKeeping(wave_, lowPass_(levels_[centre] + offset), kWaveTicks);
    pushKeeping(ripple_, std::abs(offset), kRippleTicks);
}

std::vector<Breath> BreathCounter::recentBreaths() const {
    const Instant end = now_ - kLongestAveraging / 2.0;
    const auto deeperThan = [&](double floor, Instant from) {
        std::vector<Breath> breaths = findBreaths(wave_, end, floor);
        const auto neighbours = since(breaths, from);
        if (neighbours.size() < 2) {
            return breaths;
        }
        return findBreaths(wave_, end, std::max(floor, kShareOfNeighbours * depthQuantile(neighbours, 0.75)));
    };
    std::vector<double> sizes = ripple_;
    const double ripple = median(sizes);
    const double usual = usualDepth_.value_or(0.0);
    const Instant lately = now_ - kApneaTime;

    auto clear =
        deeperThan(std::max(kRippleMultiple * ripple, kShareOfUsualDepth * usual), now_ - kRateWindow);
    auto shallow =
        deeperThan(std::max(kSteadyRippleMultiple * ripple, kSteadyShareOfUsualDepth * usual), lately);
    const auto latest = since(shallow, now_ - kRateWindow);
    return isSteady(latest) && !mayBeRipple(latest) ? shallow : clear;
}

bool BreathCounter::mayBeRipple(std::span<const Breath> breaths) const {
    const Duration interval = meanInterval(breaths);
    return heartPeriod_ ? interval / *heartPeriod_ < 1.0 + kCoincidence
                        : perMinute(interval) > kSlowestUnseenHeartPerMinute;
}

void BreathCounter::learnDepth(std::span<const Breath> breaths) {
    if (breaths.size() >= 2) {
        const double depth = depthQuantile(breaths, 0.5);
        const double usual = usualDepth_.value_or(depth);
        // Movement is far larger than breathing, and must not raise the threshold at once.
        usualDepth_ = std::lerp(usual, std::min(depth, 1.5 * usual), kDepthFollowing);
    }
}

Reading BreathCounter::rateOf(std::span<const Breath> breaths) const {
    const Duration watched = kTickLength * static_cast<double>(wave_.size());
    const Duration waited = breaths.empty() ? watched : now_ - breaths.back().time;
    if (waited >= kApneaTime) {
        return 0.0;
    }
    if (breaths.size() < kFewestBreaths && watched < kRateWindow) {
        return rate_ == Reading(0.0) ? rate_ : Absence::Learning;
    }
    if (breaths.size() == 1) {
        return perMinute(watched);
    }
    const auto counted = breaths.last(
        std::max(since(breaths, now_ - kRateWindow).size(), std::min(breaths.size(), kFewestBreaths)));
    const Duration interval = meanInterval(counted);
    if (perMinute(interval) > kFastestPerMinute) {
        return Absence::PoorSignal;
    }
    const Duration overdue =
        std::max(Duration(0s), waited - kLongestAveraging - kOverdueIntervals * interval);
    return perMinute(interval + overdue / static_cast<double>(counted.size() - 1));
}

} // namespace pulseward
