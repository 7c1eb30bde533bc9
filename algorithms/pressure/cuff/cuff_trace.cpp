#include "algorithms/pressure/cuff/cuff_trace.h"

#include "algorithms/signal/biquad.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace pulseward {
namespace {

constexpr Duration kPressureAveragedWithin = 250ms;
/// The beats must fill this share of a stretch for their period to stand for it.
constexpr double kLeastEcgCover = 0.6;
constexpr Duration kShortestPeriod = 250ms;
/// A dicrotic wave comes sooner than this share of a period after its pulse, and the next pulse later.
constexpr double kUpstrokeReach = 0.6;

/// Continues a wave by its point reflection, so that a ramp stays a ramp.
std::vector<double> extended(std::span<const double> wave, int margin) {
    const auto size = static_cast<int>(wave.size());
    std::vector<double> result;
    for (int i = -margin; i < size + margin; ++i) {
        const int end = std::clamp(i, 0, size - 1);
        result.push_back(2.0 * valueAt(wave, end) - valueAt(wave, 2 * end - i));
    }
    return result;
}

} // namespace

Pressure CuffTrace::pressureNear(int step) const {
    const int reach = traceSteps(kPressureAveragedWithin);
    double sum = 0.0;
    for (int i = step - reach; i <= step + reach; ++i) {
        sum += valueAt(pressure, i);
    }
    return {sum / (2 * reach + 1)};
}

std::optional<int> CuffTrace::beatPeriod(TraceRange range) const {
    std::vector<double> intervals;
    for (const Beat& beat : beats) {
        const int step = stepAt(beat.time);
        if (beat.rr && *beat.rr >= kShortestPeriod && step >= range.first && step < range.end) {
            intervals.push_back(traceSteps(*beat.rr));
        }
    }
    const double period = median(intervals);
    if (period * static_cast<double>(intervals.size()) >= kLeastEcgCover * range.size()) {
        return static_cast<int>(period);
    }
    return std::nullopt;
}

double valueAt(std::span<const double> wave, int step) {
    return wave[static_cast<std::size_t>(std::clamp(step, 0, static_cast<int>(wave.size()) - 1))];
}

std::vector<double> smoothWave(std::span<const double> wave, TraceRange range, double cornerHz) {
    const int margin = traceSteps(500ms);
    std::vector<double> result = extended(
        wave.subspan(static_cast<std::size_t>(range.first), static_cast<std::size_t>(range.size())), margin);
    for (int pass = 0; pass < 2; ++pass) {
        Biquad filter = Biquad::lowPass(cornerHz, kTraceHz);
        filter.settle(result.front());
        for (double& value : result) {
            value = filter(value);
        }
        std::ranges::reverse(result);
    }
    return {result.begin() + margin, result.end() - margin};
}

std::vector<double> pulsatilePart(std::span<const double> wave, int period) {
    const int half = period / 2;
    const std::vector<double> padded = extended(wave, half);
    std::vector<double> sums(padded.size() + 1);
    std::partial_sum(padded.begin(), padded.end(), sums.begin() + 1);
    const std::size_t width = 2 * static_cast<std::size_t>(half) + 1;
    std::vector<double> result(wave.size());
    for (std::size_t i = 0; i < wave.size(); ++i) {
        result[i] = wave[i] - (sums[i + width] - sums[i]) / static_cast<double>(width);
    }
    return result;
}

std::vector<double> waveSlope(std::span<const double> wave) {
    std::vector<double> slope(wave.size());
    for (std::size_t i = 1; i + 1 < wave.size(); ++i) {
        slope[i] = 0.5 * (wave[i + 1] - wave[i - 1]);
    }
    return slope;
}

std::vector<int> findUpstrokes(std::span<const double> slope, int period) {
    const auto reach = static_cast<int>(kUpstrokeReach * period);
    std::vector<int> upstrokes;
    for (int i = 1; i < std::ssize(slope); ++i) {
        const double here = valueAt(slope, i);
        int away = 1;
        while (away <= reach && here > valueAt(slope, i - away) && here >= valueAt(slope, i + away)) {
            ++away;
        }
        if (away > reach) {
            upstrokes.push_back(i);
        }
    }
    return upstrokes;
}

} // namespace pulseward
