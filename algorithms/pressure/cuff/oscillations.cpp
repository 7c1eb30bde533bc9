#include "algorithms/pressure/cuff/oscillations.h"

#include "algorithms/signal/recent.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace pulseward {
namespace {

constexpr double kCornerHz = 5.0;
constexpr Duration kShortestRange = 3s;
/// From 200 down to 30 beats a minute.
constexpr Duration kShortestOscillation = 300ms;
constexpr Duration kLongestPeriod = 2s;
/// A multiple of the period repeats as well as the period does, so the shortest good match is taken.
constexpr double kGoodMatchShare = 0.7;
/// A pulse's foot and peak lie within this time of its steepest point.
constexpr Duration kLongestHalfRise = 200ms;
/// No heartbeat moves an arm cuff this much.
constexpr Pressure kLargestOscillation = 12_mmHg;
/// A smaller jump is a jolt too, if it is this many times the beats before it.
constexpr Pressure kSmallestJolt = 4_mmHg;
constexpr double kJoltOverRecent = 2.5;
constexpr Duration kJoltRemembered = 3s;
/// A deflation is stepwise if, so many times, a level beat is followed by a drop of this size.
constexpr int kFewestSteps = 5;
constexpr Pressure kSmallestStep = 3_mmHg;
constexpr double kLevelShareOfStep = 0.1;

/// The period at which the upstrokes repeat. They are clipped, so that a few jolts cannot decide it.
int ownPeriod(std::span<const double> smooth) {
    std::vector<double> slope = pulsatilePart(waveSlope(smooth), traceSteps(1s));
    std::vector<double> sorted = slope;
    const double limit = std::abs(quantile(sorted, 0.97));
    for (double& value : slope) {
        value = std::clamp(value, 0.0, limit);
    }
    slope = pulsatilePart(slope, traceSteps(kLongestPeriod));
    const int shortest = traceSteps(kShortestOscillation);
    std::vector<double> match;
    for (int lag = shortest; lag <= traceSteps(kLongestPeriod); ++lag) {
        match.push_back(std::transform_reduce(slope.begin() + lag, slope.end(), slope.begin(), 0.0));
    }
    const double good = kGoodMatchShare * std::ranges::max(match);
    std::size_t best = 0;
    while (best + 1 < match.size() && (match[best] < good || match[best + 1] > match[best])) {
        ++best;
    }
    return shortest + static_cast<int>(best);
}

bool isStepwise(std::span<const double> smooth, std::span<const int> feet) {
    int steps = 0;
    for (std::size_t i = 2; i < feet.size(); ++i) {
        const double level = std::abs(valueAt(smooth, feet[i - 2]) - valueAt(smooth, feet[i - 1]));
        const double drop = valueAt(smooth, feet[i - 1]) - valueAt(smooth, feet[i]);
        steps += drop > kSmallestStep.mmHg && level < kLevelShareOfStep * drop ? 1 : 0;
    }
    return steps >= kFewestSteps;
}

/// Walks down an upstroke to where it began.
int footOf(std::span<const double> slope, int upstroke) {
    const int earliest = std::max(0, upstroke - traceSteps(kLongestHalfRise));
    int foot = upstroke;
    while (foot > earliest && valueAt(slope, foot) > 0.0) {
        --foot;
    }
    return foot;
}

double irregularityOf(std::span<const CyclePoint> heights, std::span<const int> upstrokes, int period) {
    std::vector<double> values;
    for (const CyclePoint& point : heights) {
        values.push_back(point.value);
    }
    const double large = median(values);
    std::vector<double> departures;
    for (std::size_t i = 0; i < heights.size(); ++i) {
        if (heights[i].value >= large) {
            departures.push_back(std::abs(upstrokes[i + 1] - upstrokes[i] - period));
        }
    }
    return departures.empty() ? 0.0 : trimmedMean(departures) / period;
}

} // namespace

Oscillations findOscillations(const CuffTrace& trace, TraceRange range) {
    Oscillations found;
    if (range.size() < traceSteps(kShortestRange)) {
        return found;
    }
    const std::vector<double> smooth = smoothWave(trace.pressure, range, kCornerHz);
    const auto ecgPeriod = trace.beatPeriod(range);
    found.period = ecgPeriod ? *ecgPeriod : ownPeriod(smooth);
    const std::vector<double> slope = waveSlope(pulsatilePart(smooth, found.period));
    const std::vector<int> upstrokes = findUpstrokes(slope, found.period);
    std::vector<int> feet(upstrokes.size());
    std::ranges::transform(upstrokes, feet.begin(), [&](int upstroke) { return footOf(slope, upstroke); });
    const bool stepwise = isStepwise(smooth, feet);

    Recent<3> recent;
    // The line from one foot to the next is the applied pressure, and what stands above it is the pulse.
    for (std::size_t i = 0; i + 1 < feet.size(); ++i) {
        const double base = valueAt(smooth, feet[i]);
        const double drift =
            stepwise ? 0.0 : (valueAt(smooth, feet[i + 1]) - base) / std::max(1, feet[i + 1] - feet[i]);
        CyclePoint point{{base}};
        for (int step = feet[i]; step < std::min(feet[i + 1], upstrokes[i] + traceSteps(kLongestHalfRise));
             ++step) {
            const double applied = base + drift * (step - feet[i]);
            if (const double height = valueAt(smooth, step) - applied; height > point.value) {
                point = {{applied}, height};
            }
        }
        const bool standsOut =
            point.value > kSmallestJolt.mmHg && point.value > kJoltOverRecent * recent.median();
        recent.add(point.value);
        point.fitted = point.value < kLargestOscillation.mmHg && !standsOut;
        found.jolted |= !point.fitted && range.size() - feet[i + 1] < traceSteps(kJoltRemembered);
        found.heights.push_back(point);
    }
    found.irregularity = irregularityOf(found.heights, upstrokes, found.period);
    return found;
}

} // namespace pulseward
