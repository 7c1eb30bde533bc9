#include "algorithms/pressure/cuff/envelope.h"

#include "algorithms/pressure/cuff/line_fit.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

constexpr std::size_t kFewestBeats = 6;
/// Below this the cuff is slack, and its own filling drowns the pulses.
constexpr Pressure kLowestUseful = 20_mmHg;
constexpr double kNarrowestMmHg = 7.0;
constexpr double kWidestMmHg = 70.0;
/// A lower peak is the sensor's noise.
constexpr double kLeastPeakMmHg = 0.15;
constexpr double kMostScatter = 0.3;
/// A beat this many times the median of its neighbours is a jolt.
constexpr double kJoltFactor = 2.0;
constexpr Pressure kSmoothedOver = 4_mmHg;

struct Candidate {
    GaussianFit fit;
    double squares = HUGE_VAL;
};

/// With the centre and the width given, the height and the floor are a straight-line fit.
Candidate fitAt(std::span<const CyclePoint> points, Pressure centre, Pressure width) {
    const GaussianFit unit{1.0, centre, width, 0.0};
    LineFitter fitter;
    for (const CyclePoint& point : points) {
        if (point.fitted) {
            fitter.add(unit.at(point.pressure), point.value);
        }
    }
    const LineFit line = fitter.line();
    if (line.perMmHg <= 0.0) {
        return {};
    }
    return {{line.perMmHg, centre, width, line.intercept}, fitter.residualSquares()};
}

/// Searches a grid of centres and widths, then ever finer grids around the best.
GaussianFit fitGaussian(std::span<const CyclePoint> points, Pressure lowest, Pressure highest) {
    constexpr int kReach = 4;
    Candidate best{{0.0, 0.5 * (lowest + highest), {std::sqrt(kNarrowestMmHg * kWidestMmHg)}, 0.0}};
    Pressure centreStep = (0.5 / kReach) * (highest - lowest);
    double widthStep = 0.5 / kReach * std::log(kWidestMmHg / kNarrowestMmHg);
    for (int round = 0; round < 4; ++round) {
        const GaussianFit around = best.fit;
        for (int c = -kReach; c <= kReach; ++c) {
            for (int w = -kReach; w <= kReach; ++w) {
                const double width =
                    std::clamp(around.width.mmHg * std::exp(w * widthStep), kNarrowestMmHg, kWidestMmHg);
                const Candidate tried = fitAt(points, around.centre + c * centreStep, {width});
                best = tried.squares < best.squares ? tried : best;
            }
        }
        centreStep = (1.0 / 3.0) * centreStep;
        widthStep /= 3.0;
    }
    return best.fit;
}

void leaveOutJolts(std::span<CyclePoint> points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
        std::vector<double> near;
        for (std::size_t j = i - std::min<std::size_t>(i, 3); j < std::min(points.size(), i + 4); ++j) {
            near.push_back(points[j].value);
        }
        points[i].fitted &=
            points[i].pressure >= kLowestUseful && points[i].value <= kJoltFactor * median(near);
    }
}

double residualSd(std::span<const CyclePoint> points, const GaussianFit& fit) {
    std::vector<double> residuals;
    for (const CyclePoint& point : points) {
        if (point.fitted) {
            residuals.push_back(point.value - fit.at(point.pressure));
        }
    }
    return standardDeviation(residuals);
}

std::vector<double> smoothedShares(std::span<const CyclePoint> points, Pressure lowest, Pressure highest) {
    std::vector<double> shares;
    for (int step = 0; step <= (highest - lowest).mmHg; ++step) {
        double sum = 0.0;
        double weights = 0.0;
        for (const CyclePoint& point : points) {
            const double away = ((point.pressure - lowest).mmHg - step) / kSmoothedOver.mmHg;
            const double weight = std::exp(-0.5 * away * away) + 1e-200;
            sum += weight * point.value;
            weights += weight;
        }
        shares.push_back(sum / weights);
    }
    const double peak = std::ranges::max(shares);
    for (double& share : shares) {
        share /= peak;
    }
    return shares;
}

std::optional<Pressure> crossing(const Envelope& envelope, double share, int direction) {
    const std::vector<double>& shares = envelope.shares;
    const auto at = [&](std::ptrdiff_t step) { return shares[static_cast<std::size_t>(step)]; };
    for (auto step = std::ranges::max_element(shares) - shares.begin() + direction;
         step >= 0 && step < std::ssize(shares); step += direction) {
        if (at(step) < share) {
            const double overshoot = (share - at(step)) / (at(step - direction) - at(step));
            return envelope.lowest + Pressure{static_cast<double>(step) - direction * overshoot};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Pressure> Envelope::above(double share) const {
    return crossing(*this, share, 1);
}

std::optional<Pressure> Envelope::below(double share) const {
    return crossing(*this, share, -1);
}

Pressure Envelope::steepestRise() const {
    // A mean weighted by a high power of the slope is steadier than the one steepest step.
    constexpr int kPower = 4;
    const auto peak = static_cast<std::size_t>(std::ranges::max_element(shares) - shares.begin());
    double sum = 0.0;
    double weights = 0.0;
    for (std::size_t step = 0; step < peak; ++step) {
        const double weight = std::pow(std::max(0.0, shares[step + 1] - shares[step]), kPower);
        sum += weight * (static_cast<double>(step) + 0.5);
        weights += weight;
    }
    return lowest + Pressure{weights > 0.0 ? sum / weights : 0.0};
}

std::optional<Envelope> fitEnvelope(std::span<CyclePoint> heights) {
    leaveOutJolts(heights);
    std::vector<CyclePoint> usable;
    std::ranges::copy_if(heights, std::back_inserter(usable), &CyclePoint::fitted);
    if (usable.size() < kFewestBeats) {
        return std::nullopt;
    }
    const auto [low, high] =
        std::ranges::minmax(usable, {}, [](const CyclePoint& p) { return p.pressure.mmHg; });
    const GaussianFit first = fitGaussian(heights, low.pressure, high.pressure);
    const double sd = residualSd(heights, first);
    for (CyclePoint& point : heights) {
        point.fitted &= std::abs(point.value - first.at(point.pressure)) <= sd;
    }
    const bool enoughLeft =
        std::cmp_greater_equal(std::ranges::count_if(heights, &CyclePoint::fitted), kFewestBeats);
    const GaussianFit fit = enoughLeft ? fitGaussian(heights, low.pressure, high.pressure) : first;
    const double peak = fit.at(fit.centre);
    if (peak < kLeastPeakMmHg || sd > kMostScatter * peak || fit.centre <= low.pressure ||
        fit.centre >= high.pressure) {
        return std::nullopt;
    }
    return Envelope{fit, sd / peak, smoothedShares(usable, low.pressure, high.pressure), low.pressure};
}

} // namespace pulseward
