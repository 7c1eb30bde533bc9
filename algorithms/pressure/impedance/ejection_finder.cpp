#include "algorithms/pressure/impedance/ejection_finder.h"

#include <cmath>
#include <functional>

namespace pulseward {
namespace {

/// Shares of the pulse's height: what the hysteresis tends to, and its floor.
constexpr double kHysteresisShare = 2.0 / 3.0;
constexpr double kLeastHysteresisShare = 0.25;
constexpr double kHysteresisGain = 0.25;
constexpr double kKeptAfterMiss = 0.8;

/// From the R wave. Outside these lies something else, such as the QRS leaking into the ICG.
constexpr std::size_t kEarliestPeak = IcgCycle::pointAt(40ms);
constexpr std::size_t kLatestPeak = IcgCycle::pointAt(320ms);
constexpr Duration kShortestPep = 10ms;
constexpr Duration kLongestPep = 220ms;

/// The share of its rise by which a pulse tops the cycle's mean. The recovery from a dip does not.
constexpr double kLeastCrest = 0.3;

/// The other polarity, or another rising edge, must be this much stronger to take over.
constexpr double kTakeoverFactor = 1.3;
constexpr Duration kSameEdge = 12ms;

constexpr std::size_t kSlopeReach = IcgCycle::pointsIn(4ms);
/// From the steepest point back to the foot.
constexpr std::size_t kLongestRise = IcgCycle::pointsIn(60ms);
/// The edge is under way once it has this share of its steepest slope.
constexpr double kRisingShare = 0.5;
/// The tangent cuts the corner at the foot, so it meets the trough's level this long after the B point.
constexpr Duration kTangentLag = 6ms;

/// For each point of the grid.
double slopeAt(const IcgCycle& wave, std::size_t point) {
    return (wave.values[point + kSlopeReach] - wave.values[point - kSlopeReach]) / (2.0 * kSlopeReach);
}

/// Walks down the edge until it flattens. A step counts in part as the slope fades, so that the result moves
/// smoothly when a notch comes or goes.
Duration footBySlope(const IcgCycle& wave, std::size_t steepest) {
    const double rising = kRisingShare * slopeAt(wave, steepest);
    double share = 1.0;
    double steps = 0.5;
    for (std::size_t back = 1; back <= kLongestRise && back + kSlopeReach <= steepest; ++back) {
        share = std::clamp(slopeAt(wave, steepest - back) / rising, 0.0, share);
        steps += share;
    }
    return IcgCycle::timeAt(static_cast<double>(steepest) - steps);
}

/// Where the steepest tangent meets the level of the trough before it.
Duration footByTangent(const IcgCycle& wave, std::size_t steepest) {
    const double trough =
        std::ranges::min(std::span(wave.values).subspan(steepest - kLongestRise, kLongestRise));
    const double steps = (wave.values[steepest] - trough) / slopeAt(wave, steepest);
    return IcgCycle::timeAt(static_cast<double>(steepest) - steps) - kTangentLag;
}

} // namespace

IcgCycle EjectionFinder::upright(IcgCycle wave) {
    const double level = mean(std::span(wave.values).first(kEarliestPeak));
    const auto [low, high] =
        std::ranges::minmax(std::span(wave.values).subspan(kEarliestPeak, kLatestPeak - kEarliestPeak));
    const double up = high - level;
    const double down = level - low;
    const double factor = steepest_ ? kTakeoverFactor : 1.0;
    if (inverted_ ? up > factor * down : down > factor * up) {
        inverted_ = !inverted_;
        steepest_.reset();
    }
    if (!steepest_) {
        height_ = std::max(up, down);
        hysteresis_ = kHysteresisShare * height_;
    }
    if (inverted_) {
        std::ranges::transform(wave.values, wave.values.begin(), std::negate{});
    }
    return wave;
}

std::optional<EjectionFinder::Edge> EjectionFinder::findEdge(const IcgCycle& wave) const {
    const auto& values = wave.values;
    Edge edge;
    bool seeksPeak = false;
    for (std::size_t i = 0; i < IcgCycle::kPoints; ++i) {
        if (!seeksPeak) {
            edge.trough = values[i] < values[edge.trough] ? i : edge.trough;
            edge.peak = i;
            seeksPeak = values[i] - values[edge.trough] > hysteresis_;
        } else if (values[i] > values[edge.peak]) {
            edge.peak = i;
        } else if (values[edge.peak] - values[i] > hysteresis_) {
            if (edge.peak >= kEarliestPeak) {
                break;
            }
            edge.trough = i;
            seeksPeak = false;
        }
    }
    // A short cycle may end before the wave has fallen.
    const bool found =
        seeksPeak && edge.peak >= kEarliestPeak && edge.peak <= kLatestPeak &&
        values[edge.peak] - mean(values) > kLeastCrest * (values[edge.peak] - values[edge.trough]);
    return found ? std::optional(edge) : std::nullopt;
}

std::size_t EjectionFinder::findSteepest(const IcgCycle& wave, Edge edge) const {
    std::size_t steepest = edge.peak;
    double best = 0.0;
    for (std::size_t i = std::max(edge.trough, kLongestRise); i < edge.peak; ++i) {
        const double slope = slopeAt(wave, i);
        const bool known =
            steepest_ && std::max(i, *steepest_) - std::min(i, *steepest_) <= IcgCycle::pointsIn(kSameEdge);
        const double strength = known ? kTakeoverFactor * slope : slope;
        if (strength > best && slope >= slopeAt(wave, i - 1) && slope >= slopeAt(wave, i + 1)) {
            best = strength;
            steepest = i;
        }
    }
    return steepest;
}

std::optional<Duration> EjectionFinder::find(const IcgCycle& average) {
    const IcgCycle wave = upright(average);
    const auto edge = findEdge(wave);
    if (!edge) {
        return std::nullopt;
    }
    const std::size_t steepest = findSteepest(wave, *edge);
    if (steepest == edge->peak) {
        return std::nullopt;
    }
    // A shoulder on the edge misleads the two rules in opposite directions.
    const Duration pep = (footBySlope(wave, steepest) + footByTangent(wave, steepest)) / 2.0;
    if (pep < kShortestPep || pep > kLongestPep) {
        return std::nullopt;
    }
    steepest_ = steepest;
    height_ = wave.values[edge->peak] - wave.values[edge->trough];
    hysteresis_ = std::lerp(hysteresis_, kHysteresisShare * height_, kHysteresisGain);
    return pep;
}

void EjectionFinder::miss() {
    hysteresis_ = std::max(kKeptAfterMiss * hysteresis_, kLeastHysteresisShare * height_);
}

} // namespace pulseward
