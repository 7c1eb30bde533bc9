#include "devices/live/clock_tracker.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace pulseward {
namespace {

/// Long enough to hold prompt arrivals, short enough to follow an oscillator that warms up.
constexpr std::size_t kSecondsKept = 120;
/// Over less than this, jitter outweighs any drift.
constexpr Duration kShortestFit = 3s;
/// True rates differ from nominal by up to 2 %.
constexpr double kLargestDrift = 0.025;
/// A clock has slipped once every arrival of this many seconds is late, and all by about as much. A back-fill
/// is late too, but ever less so.
constexpr std::ptrdiff_t kSlipSeconds = 4;
constexpr Duration kLeastSlip = 250ms;

} // namespace

bool ClockTracker::observe(Instant own, Duration steady) {
    const Arrival arrival{own, steady};
    if (!isKnown() || std::floor(seconds(own)) > std::floor(seconds(promptest_.back().own))) {
        promptest_.push_back(arrival);
    } else if (own >= promptest_.back().own && arrival.offset() < promptest_.back().offset()) {
        promptest_.back() = arrival;
    } else {
        return false;
    }
    if (promptest_.size() > kSecondsKept) {
        promptest_.pop_front();
    }
    const bool slipped = hasSlipped();
    if (slipped) {
        promptest_.erase(promptest_.begin(), promptest_.end() - kSlipSeconds);
    }
    line_ = {own, steady, fitPace()};
    for (const Arrival& other : promptest_) {
        line_.steady = std::min(line_.steady, other.steady + (own - other.own) * line_.pace);
    }
    return slipped;
}

bool ClockTracker::hasSlipped() const {
    if (std::ssize(promptest_) <= kSlipSeconds) {
        return false;
    }
    Duration least = Duration::max();
    Duration most = Duration::min();
    std::for_each(promptest_.end() - kSlipSeconds, promptest_.end(), [&](const Arrival& arrival) {
        const Duration late = arrival.steady - line_.steadyAt(arrival.own);
        least = std::min(least, late);
        most = std::max(most, late);
    });
    return least > kLeastSlip && most - least < kLeastSlip;
}

/// Of all lines under the arrivals, the nearest to them is the edge of their lower hull that spans their
/// mean.
double ClockTracker::fitPace() const {
    const Instant first = promptest_.front().own;
    if (promptest_.back().own - first < kShortestFit) {
        return line_.pace;
    }
    const auto pace = [](const Arrival& a, const Arrival& b) {
        return (b.steady - a.steady) / (b.own - a.own);
    };
    std::vector<Arrival> hull;
    Instant mean = first;
    for (const Arrival& arrival : promptest_) {
        while (hull.size() >= 2 && pace(hull[hull.size() - 2], hull.back()) >= pace(hull.back(), arrival)) {
            hull.pop_back();
        }
        hull.push_back(arrival);
        mean += (arrival.own - first) / static_cast<double>(promptest_.size());
    }
    const auto after = std::ranges::upper_bound(hull, mean, {}, &Arrival::own);
    return std::clamp(pace(*(after - 1), *after), 1.0 - kLargestDrift, 1.0 + kLargestDrift);
}

} // namespace pulseward
