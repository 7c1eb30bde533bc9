#include "algorithms/breathing/breath_counter.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kLongestGap = 2s;
/// A slow, deep breath can clip the converter for several seconds. Longer than this, the lead is off.
constexpr Duration kLongestFlat = 10s;

constexpr Duration kRateWindow = 30s;
constexpr Duration kApneaTime = 20s;
constexpr std::size_t kFewestBreaths = 3;
constexpr double kFastestPerMinute = 65.0;
/// A wait of this many usual intervals starts to lower the rate.
constexpr double kOverdueIntervals = 1.5;

/// A breath must be deeper than each of: a share of the deeper breaths around it, a share of the usual depth,
/// the ripple, and a multiple of the noise that white noise alone does not reach.
constexpr double kDeeperQuantile = 0.75;
constexpr double kShareOfNeighbours = 0.25;
constexpr double kShareOfUsualDepth = 0.2;
constexpr double kNoiseMultiple = 4.0;
/// Shallower breaths still count if they are steady, as after a change of posture.
constexpr double kSteadyShareOfRipple = 0.7;
constexpr double kSteadyShareOfUsualDepth = 0.02;

/// One gap this short is a link that starts or stumbles, and no loose lead.
constexpr Duration kLongestHiccup = 3s;

/// Below the median, because movement adds only deep ones.
constexpr double kUsualQuantile = 0.4;
/// The share of a change that the usual values follow each second, and the same while breathing is steady.
constexpr double kFollowing = 0.03;
constexpr double kSteadyFollowing = 0.15;
/// Movement is far larger than breathing, so they follow no more than this multiple of themselves.
constexpr double kLargestGrowth = 1.5;
/// Ripple that has grown this much, and beyond the usual depth, hides the breaths.
constexpr double kMaskingGrowth = 4.0;

/// A rhythm this close to the heart's, as a share of its period, may be the heart's.
constexpr double kCoincidence = 0.1;
/// With no ECG or pulse to compare with, so may a shallow rhythm faster than this.
constexpr double kSlowestUnseenHeartPerMinute = 40.0;

std::span<const Breath> since(std::span<const Breath> breaths, Instant time) {
    return {std::ranges::lower_bound(breaths, time, {}, &Breath::time), breaths.end()};
}

} // namespace

BreathCounter::BreathCounter(std::size_t channel, double rateHz)
    : channel_(channel), sampler_(rateHz, 1, kLongestGap, kLongestFlat) {}

void BreathCounter::process(const Tick& tick, std::optional<Duration> heartPeriod) {
    now_ = tick.end;
    heartPeriod_ = heartPeriod;
    ++ticks_;
    const double level = sampler_.process(tick.slices[channel_], tick.end).front();
    if (isMissing(level)) {
        filter_.restart();
        watchingSince_ = now_;
        rate_ = Absence::NoSignal;
        missingSince_ = missingSince_.value_or(now_);
        return;
    }
    if (missingSince_) {
        if (!hadGap_ && now_ - *missingSince_ < kLongestHiccup) {
            rate_ = Absence::Learning;
        }
        missingSince_.reset();
        hadGap_ = true;
    }
    filter_.add(level, heartPeriod);
    if (ticks_ % kTicksPerSecond == 0) {
        count();
        hadGap_ = hadGap_ && !rate_.value();
    }
}

std::optional<Duration> BreathCounter::sinceLastBreath() const {
    return rate_.value() ? std::optional(now_ - std::max(watchingSince_, lastBreath_)) : std::nullopt;
}

void BreathCounter::count() {
    const double ripple = filter_.ripple();
    const Usual usual = usual_.value_or(Usual{});
    std::vector<Breath> breaths =
        breathsDeeperThan(std::max(kSteadyShareOfRipple * ripple, kSteadyShareOfUsualDepth * usual.depth));
    const auto latest = since(breaths, now_ - kRateWindow);
    const bool steady = isSteady(latest) && !mayBeRipple(latest);
    if (!steady) {
        breaths = breathsDeeperThan(
            std::max({ripple, kNoiseMultiple * filter_.noise(), kShareOfUsualDepth * usual.depth}));
    }
    learn(usual_ ? since(breaths, now_ - kApneaTime) : std::span<const Breath>(breaths), ripple,
          steady ? kSteadyFollowing : kFollowing);
    if (!steady && usual.depth > 0.0 && ripple > std::max(kMaskingGrowth * usual.ripple, usual.depth)) {
        watchingSince_ = now_;
        rate_ = Absence::PoorSignal;
        return;
    }
    if (!breaths.empty()) {
        lastBreath_ = std::max(lastBreath_, breaths.back().time);
    }
    rate_ = rateOf(since(breaths, watchingSince_));
}

std::vector<Breath> BreathCounter::breathsDeeperThan(double floor) const {
    const Instant end = now_ - RippleFilter::kDelay;
    std::vector<Breath> breaths = findBreaths(filter_.wave(), end, floor);
    const auto neighbours = since(breaths, now_ - kRateWindow);
    if (neighbours.size() < 2) {
        return breaths;
    }
    double depth = depthQuantile(neighbours, kDeeperQuantile);
    if (usual_) {
        depth = std::min(depth, kLargestGrowth * usual_->depth);
    }
    return findBreaths(filter_.wave(), end, std::max(floor, kShareOfNeighbours * depth));
}

bool BreathCounter::mayBeRipple(std::span<const Breath> breaths) const {
    const Duration interval = usualInterval(breaths);
    if (heartPeriod_) {
        return interval / *heartPeriod_ < 1.0 + kCoincidence;
    }
    const bool shallow = usual_ && depthQuantile(breaths, 0.5) < kShareOfUsualDepth * usual_->depth;
    return perMinute(interval) > (shallow ? kSlowestUnseenHeartPerMinute : kFastestPerMinute);
}

void BreathCounter::learn(std::span<const Breath> breaths, double ripple, double following) {
    if (breaths.size() < (usual_ ? 2 : kFewestBreaths)) {
        return;
    }
    const Usual seen{depthQuantile(breaths, kUsualQuantile), ripple};
    const Usual usual = usual_.value_or(seen);
    const auto follow = [following](double from, double to) {
        return std::lerp(from, std::min(to, kLargestGrowth * from), following);
    };
    usual_ = {follow(usual.depth, seen.depth), follow(usual.ripple, seen.ripple)};
}

Reading BreathCounter::rateOf(std::span<const Breath> breaths) const {
    const Duration watched = now_ - watchingSince_;
    const Duration waited = std::min(watched, now_ - lastBreath_);
    if (waited >= kApneaTime) {
        return 0.0;
    }
    if (breaths.size() < kFewestBreaths && watched < kRateWindow) {
        // After a fault or an apnea, it stays announced until there is a rate to show.
        return rate_;
    }
    if (breaths.size() < 2) {
        return perMinute(kRateWindow);
    }
    const auto counted = breaths.last(
        std::max(since(breaths, now_ - kRateWindow).size(), std::min(breaths.size(), kFewestBreaths)));
    const Duration interval = usualInterval(counted);
    if (perMinute(interval) > kFastestPerMinute) {
        return Absence::PoorSignal;
    }
    const Duration overdue =
        std::max(Duration(0s), waited - RippleFilter::kDelay - kOverdueIntervals * interval);
    return perMinute(interval + overdue / static_cast<double>(counted.size() - 1));
}

} // namespace pulseward
