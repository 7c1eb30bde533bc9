#include "algorithms/breathing/breaths.h"

#include "algorithms/signal/samples.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>

namespace pulseward {
namespace {

/// The middle half of a breath in takes 2.5 s at 4 /min. A slower rise is drift.
constexpr Duration kSlowestRise = 5s;
constexpr std::size_t kFewestSteadyBreaths = 6;
/// The SD of the intervals over their mean. Filtered noise gives about 0.4.
constexpr double kSteadyVariation = 0.15;

/// As multiples of the median interval.
constexpr double kShortestEven = 0.6;
constexpr double kLongestEven = 1.7;
constexpr double kShortestPause = 2.5;
constexpr std::size_t kMostOddIntervals = 2;
constexpr std::size_t kFewestEvenIntervals = 4;

std::vector<double> intervalsOf(std::span<const Breath> breaths) {
    std::vector<double> intervals;
    for (std::size_t i = 1; i < breaths.size(); ++i) {
        intervals.push_back(seconds(breaths[i].time - breaths[i - 1].time));
    }
    return intervals;
}

/// Where a rise, which starts at its lowest value and ends at its highest, last passed this share of its
/// height.
double crossing(std::span<const double> rise, double share) {
    const double level = std::lerp(rise.front(), rise.back(), share);
    std::size_t below = rise.size() - 2;
    while (below > 0 && rise[below] >= level) {
        --below;
    }
    const double step = rise[below + 1] - rise[below];
    return static_cast<double>(below) + (step > 0.0 ? (level - rise[below]) / step : 0.0);
}

} // namespace

std::vector<Breath> findBreaths(std::span<const double> wave, Instant end, double leastDepth) {
    std::vector<Breath> breaths;
    std::size_t trough = 0;
    std::size_t peak = 0;
    const auto addRise = [&] {
        const auto rise = wave.subspan(trough, peak - trough + 1);
        // A rise from the very first value began before it, so its depth and time are unknown.
        if (trough > 0 && kTickLength * (crossing(rise, 0.75) - crossing(rise, 0.25)) <= kSlowestRise) {
            const double ticksAgo = static_cast<double>(wave.size() - 1 - trough) - crossing(rise, 0.5);
            breaths.push_back({end - kTickLength * ticksAgo, rise.back() - rise.front()});
        }
    };
    bool rising = false;
    for (std::size_t i = 1; i < wave.size(); ++i) {
        if (rising ? wave[i] > wave[peak] : wave[i] - wave[trough] > leastDepth) {
            rising = true;
            peak = i;
        } else if (rising && wave[peak] - wave[i] > leastDepth) {
            addRise();
            rising = false;
            trough = i;
        } else if (!rising && wave[i] < wave[trough]) {
            trough = i;
        }
    }
    if (rising) {
        addRise();
    }
    return breaths;
}

Duration usualInterval(std::span<const Breath> breaths) {
    std::vector<double> intervals = intervalsOf(breaths);
    const double middle = median(intervals);
    std::vector<double> even = intervals;
    const std::size_t odd = std::erase_if(even, [middle](double interval) {
        return interval < kShortestEven * middle || interval > kLongestEven * middle;
    });
    const bool paused = std::ranges::max(intervals) > kShortestPause * middle;
    return Duration(
        mean(!paused && odd <= kMostOddIntervals && even.size() >= kFewestEvenIntervals ? even : intervals));
}

double depthQuantile(std::span<const Breath> breaths, double share) {
    std::vector<double> depths(breaths.size());
    std::ranges::transform(breaths, depths.begin(), &Breath::depth);
    return quantile(depths, share);
}

bool isSteady(std::span<const Breath> breaths) {
    if (breaths.size() < kFewestSteadyBreaths) {
        return false;
    }
    const std::vector<double> intervals = intervalsOf(breaths);
    return standardDeviation(intervals) < kSteadyVariation * mean(intervals);
}

} // namespace pulseward
