#include "algorithms/breathing/modulation.h"

#include "algorithms/signal/statistics.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>
#include <utility>

namespace pulseward {
namespace {

using Wave = ModulationSpectrum::Wave;
constexpr std::size_t kBins = ModulationSpectrum::kBins;
constexpr std::size_t kPoints = ModulationSpectrum::kPoints;

constexpr double kSlowestPerMinute = 4.0;
constexpr double kBinPerMinute = 0.5;
/// A steady rate spreads over ±2 /min in this window.
constexpr std::size_t kPeakReachBins = 4;
/// The share of the window that is faded at each end.
constexpr double kTaper = 0.2;

/// A swing has stopped if its last 10 s, or its last cycle, are weaker than this share of the whole window's.
constexpr Duration kRecent = 10s;
constexpr double kPersistingShare = 0.5;

/// Beats sample the breathing, so they show it only below half their own rate, where bigeminy lies.
constexpr double kFastestShareOfBeatRate = 0.47;
/// The beats must reach this close to both ends of the window, and be this many.
constexpr Duration kLongestEdgeGap = 4s;
constexpr std::size_t kFewestBeats = 16;
/// Values are limited to this many median deviations, about 3 SD, so that one odd beat cannot rule.
constexpr double kOutlierDeviations = 4.5;
/// The median deviation, as a share of the scale. An even heart slips against the sample clock, which leaves
/// a smaller swing that is as periodic as breathing.
constexpr double kLeastSwing = 0.002;

/// Phases count from the window's middle, so its two halves fold into one: their sum meets only cosines, and
/// their difference only sines.
constexpr std::size_t kHalf = kPoints / 2;
using HalfWindow = Eigen::Vector<float, kHalf>;

/// For each rate, at each point of the window's second half.
struct Phasors {
    Eigen::Matrix<float, Eigen::Dynamic, kHalf, Eigen::RowMajor> cosines{kBins, kHalf};
    Eigen::Matrix<float, Eigen::Dynamic, kHalf, Eigen::RowMajor> sines{kBins, kHalf};

    std::complex<double> at(std::size_t point, std::size_t bin) const {
        const auto row = static_cast<Eigen::Index>(bin);
        const auto column = static_cast<Eigen::Index>(point < kHalf ? kHalf - 1 - point : point - kHalf);
        return {cosines(row, column), point < kHalf ? -sines(row, column) : sines(row, column)};
    }
};

const Phasors& phasors() {
    static const Phasors kTable = [] {
        Phasors table;
        for (Eigen::Index point = 0; point < table.sines.cols(); ++point) {
            const double minutes = (static_cast<double>(point) + 0.5) / ModulationSpectrum::kGridHz / 60.0;
            for (Eigen::Index bin = 0; bin < table.sines.rows(); ++bin) {
                const double cycles = minutes * ModulationSpectrum::perMinuteAt(static_cast<double>(bin));
                table.cosines(bin, point) = static_cast<float>(std::cos(2.0 * std::numbers::pi * cycles));
                table.sines(bin, point) = static_cast<float>(std::sin(2.0 * std::numbers::pi * cycles));
            }
        }
        return table;
    }();
    return kTable;
}

double taper(std::size_t point) {
    const double fromEdge = static_cast<double>(std::min(point, kPoints - 1 - point)) / kPoints;
    const double ramp = std::min(1.0, fromEdge / kTaper);
    return ramp * ramp * (3.0 - 2.0 * ramp);
}

/// Takes from each point the mean of the span of `trend` around it.
Wave withoutTrend(const Wave& wave, Duration trend) {
    const auto reach = static_cast<std::size_t>(seconds(trend) * ModulationSpectrum::kGridHz / 2.0);
    std::array<double, kPoints + 1> sums{};
    std::partial_sum(wave.begin(), wave.end(), sums.begin() + 1);
    Wave result{};
    for (std::size_t i = 0; i < kPoints; ++i) {
        const std::size_t first = i - std::min(i, reach);
        const std::size_t end = std::min(kPoints, i + reach + 1);
        result[i] = wave[i] - (sums[end] - sums[first]) / static_cast<double>(end - first);
    }
    return result;
}

/// sinc(rate / `perMinute`) for each bin in turn, by a recurrence, which is far cheaper than a sine.
class SincSeries {
public:
    explicit SincSeries(double perMinute)
        : angle_(std::numbers::pi * kSlowestPerMinute / perMinute),
          step_(std::numbers::pi * kBinPerMinute / perMinute), cosine_(std::cos(step_)),
          now_(std::sin(angle_)), before_(std::sin(angle_ - step_)) {}

    double next() {
        const double sinc = now_ / angle_;
        before_ = std::exchange(now_, 2.0 * cosine_ * now_ - before_);
        angle_ += step_;
        return sinc;
    }

private:
    double angle_, step_, cosine_, now_, before_;
};

void normalise(ModulationSpectrum::Shares& shares) {
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    const double scale = total > 0.0 ? 1.0 / total : 0.0;
    for (double& share : shares) {
        share *= scale;
    }
}

} // namespace

double ModulationSpectrum::perMinuteAt(double bin) {
    return kSlowestPerMinute + kBinPerMinute * bin;
}

double ModulationSpectrum::shareAround(const Shares& shares, std::size_t bin) {
    const std::size_t first = bin - std::min(bin, kPeakReachBins);
    const auto around = std::span(shares).subspan(first, std::min(kBins, bin + kPeakReachBins + 1) - first);
    return std::accumulate(around.begin(), around.end(), 0.0);
}

ModulationSpectrum::ModulationSpectrum(const Wave& wave, double beatsPerMinute, Duration trend)
    : wave_(withoutTrend(wave, trend)) {
    const Phasors& table = phasors();
    HalfWindow even;
    HalfWindow odd;
    for (std::size_t point = 0; point < kHalf; ++point) {
        const double later = wave_[kHalf + point];
        const double earlier = wave_[kHalf - 1 - point];
        even[static_cast<Eigen::Index>(point)] = static_cast<float>((later + earlier) * taper(kHalf + point));
        odd[static_cast<Eigen::Index>(point)] = static_cast<float>((later - earlier) * taper(kHalf + point));
    }
    SincSeries joinings(beatsPerMinute);
    SincSeries trends(perMinute(trend));
    const double fastest = kFastestShareOfBeatRate * beatsPerMinute;
    for (std::size_t bin = 0; bin < kBins && perMinuteAt(static_cast<double>(bin)) <= fastest; ++bin) {
        const auto row = static_cast<Eigen::Index>(bin);
        shares_[bin] =
            std::norm(std::complex<double>(table.cosines.row(row).dot(even), table.sines.row(row).dot(odd)));
        const double joining = joinings.next();
        const double gain = joining * joining * (1.0 - trends.next());
        noiseShares_[bin] = gain * gain;
    }
    normalise(shares_);
    normalise(noiseShares_);
}

bool ModulationSpectrum::persists(std::size_t bin) const {
    const Phasors& table = phasors();
    const auto amplitudeOfLast = [&](std::size_t points) {
        std::complex<double> sum;
        for (std::size_t point = kPoints - points; point < kPoints; ++point) {
            sum += wave_[point] * table.at(point, bin);
        }
        return std::abs(sum) / static_cast<double>(points);
    };
    const double recentSeconds = std::max(seconds(kRecent), 60.0 / perMinuteAt(static_cast<double>(bin)));
    return amplitudeOfLast(static_cast<std::size_t>(recentSeconds * kGridHz)) >
           kPersistingShare * amplitudeOfLast(kPoints);
}

void Modulation::add(Instant time, double value, double scale) {
    if (!std::isfinite(value) || (!points_.empty() && time <= points_.back().time)) {
        return;
    }
    scale_ = scale;
    points_.push_back({time, value});
    while (time - points_.front().time > ModulationSpectrum::kWindow) {
        points_.pop_front();
    }
}

std::optional<Wave> Modulation::resampled() const {
    std::vector<double> values(points_.size());
    std::ranges::transform(points_, values.begin(), &Point::value);
    const double centre = median(values);
    for (double& value : values) {
        value = std::abs(value - centre);
    }
    const double swing = median(values);
    if (swing <= kLeastSwing * scale_) {
        return std::nullopt;
    }
    const double limit = kOutlierDeviations * swing;
    Wave wave{};
    const auto scaled = [&](const Point& point) {
        return std::clamp((point.value - centre) / limit, -1.0, 1.0);
    };
    const Instant end = points_.back().time;
    const auto timeOf = [end](std::size_t i) {
        return end - Duration(static_cast<double>(kPoints - 1 - i) / ModulationSpectrum::kGridHz);
    };
    std::size_t i = 0;
    Point before{points_.front().time, scaled(points_.front())};
    for (auto point = points_.begin() + 1; point != points_.end(); ++point) {
        const Point after{point->time, scaled(*point)};
        const double slope = (after.value - before.value) / seconds(after.time - before.time);
        for (; i < kPoints && timeOf(i) <= after.time; ++i) {
            wave[i] = before.value + slope * std::max(0.0, seconds(timeOf(i) - before.time));
        }
        before = after;
    }
    return wave;
}

std::optional<ModulationSpectrum> Modulation::spectrum(Instant now) const {
    if (points_.size() < kFewestBeats || now - points_.back().time > kLongestEdgeGap) {
        return std::nullopt;
    }
    const Duration covered = points_.back().time - points_.front().time;
    if (covered < ModulationSpectrum::kWindow - kLongestEdgeGap) {
        return std::nullopt;
    }
    const double beatRate = perMinute(covered / static_cast<double>(points_.size() - 1));
    const auto wave = resampled();
    return wave ? std::optional(ModulationSpectrum(*wave, beatRate, trend_)) : std::nullopt;
}

} // namespace pulseward
