#include "algorithms/motion/window_features.h"

#include "algorithms/signal/statistics.h"

#include <numeric>

namespace pulseward {
namespace {

/// Every second step is enough for the sensor's bandwidth.
constexpr int kStride = 2;
constexpr std::size_t kRateHz = WornSensor::kRateHz / kStride;
constexpr std::size_t kLength = kWindowSeconds * kRateHz;
constexpr std::size_t kBins = 8 * std::size_t{kWindowSeconds};
/// In g². Less is sensor noise and breathing, so perfect stillness looks no different from real stillness.
constexpr double kNoisePower = 0.01 * 0.01;
/// In g². Below this there is no movement to describe.
constexpr double kStillPower = 0.025 * 0.025;
/// A peak with this share of the power is a rhythm.
constexpr double kRhythmicShare = 0.5;

struct Band {
    double fromHz;
    double toHz;
};
constexpr Band kWholeBand{0.5, 7.5};
/// Slower peaks are what is left of a change of position.
constexpr Band kRhythmBand{0.75, 7.5};
constexpr Band kStepBand{1.0, 2.6};
constexpr Band kShakeBand{3.0, 7.5};

using Series = std::array<double, kLength>;
using Vectors = std::array<AccelVector, kLength>;

double logPower(double power) {
    return std::log10(power + kNoisePower);
}

/// Power by frequency, in g², through a Hann window.
class Spectrum {
public:
    struct Peak {
        double perMinute;
        double power;
        /// False for the edge of a slope that goes on rising below the band.
        bool isSummit;
    };

    void add(const Series& series) {
        static const auto kWaves = waves();
        std::array<double, 2 * kBins> sums{};
        for (std::size_t i = 0; i < kLength; ++i) {
            for (std::size_t k = 0; k < sums.size(); ++k) {
                sums[k] += series[i] * kWaves[i][k];
            }
        }
        for (std::size_t bin = 0; bin < kBins; ++bin) {
            power_[bin] += sums[bin] * sums[bin] + sums[kBins + bin] * sums[kBins + bin];
        }
    }

    double in(Band band) const { return std::accumulate(at(band.fromHz), at(band.toHz), 0.0); }

    Peak peakIn(Band band) const {
        const double* top = std::max_element(at(band.fromHz), at(band.toHz));
        const double bin = static_cast<double>(top - power_.data()) +
                           parabolicOffset(std::sqrt(top[-1]), std::sqrt(top[0]), std::sqrt(top[1]));
        return {60.0 * bin / kWindowSeconds, top[-1] + top[0] + top[1], top[0] > top[-1]};
    }

private:
    const double* at(double hz) const { return &power_[static_cast<std::size_t>(hz * kWindowSeconds)]; }

    /// For each sample, the cosine and then the sine of every bin, scaled so that the bins sum to the
    /// variance.
    static std::array<std::array<double, 2 * kBins>, kLength> waves() {
        const double scale = std::sqrt(16.0 / 3.0) / kLength;
        std::array<std::array<double, 2 * kBins>, kLength> table{};
        for (std::size_t i = 0; i < kLength; ++i) {
            const double phase = 2.0 * std::numbers::pi * (static_cast<double>(i) + 0.5) / kLength;
            const double weight = scale * (1.0 - std::cos(phase)) / 2.0;
            for (std::size_t bin = 0; bin < kBins; ++bin) {
                table[i][bin] = weight * std::cos(phase * static_cast<double>(bin));
                table[i][kBins + bin] = weight * std::sin(phase * static_cast<double>(bin));
            }
        }
        return table;
    }

    std::array<double, kBins> power_{};
};

template <typename Measure>
Series seriesOf(const Vectors& vectors, Measure measure) {
    Series series{};
    std::ranges::transform(vectors, series.begin(), measure);
    return series;
}

double meanSquare(const Series& series) {
    return std::inner_product(series.begin(), series.end(), series.begin(), 0.0) / kLength;
}

/// How well the series repeats after the best of the delays that a step or a stride can take.
double regularityOf(const Series& series) {
    constexpr std::ptrdiff_t kShortestLag = kRateHz * 2 / 5;
    constexpr std::ptrdiff_t kLongestLag = kRateHz * 8 / 5;
    double best = 0.0;
    for (std::ptrdiff_t lag = kShortestLag; lag <= kLongestLag; ++lag) {
        const double sum = std::inner_product(series.begin() + lag, series.end(), series.begin(), 0.0);
        best = std::max(best, sum / static_cast<double>(std::ssize(series) - lag));
    }
    return best / (meanSquare(series) + kNoisePower);
}

/// The RMS of the calmest second over that of the wildest.
double evennessOf(const Series& series) {
    std::array<double, kWindowSeconds> bySecond{};
    for (std::size_t second = 0; second < bySecond.size(); ++second) {
        bySecond[second] = standardDeviation(std::span(series).subspan(second * kRateHz, kRateHz));
    }
    return std::ranges::min(bySecond) / (std::ranges::max(bySecond) + std::sqrt(kNoisePower));
}

} // namespace

WindowFeatures stillWindow() {
    WindowFeatures features{};
    for (const std::size_t power :
         {windowFeature("power"), windowFeature("shake_power"), windowFeature("step_power")}) {
        features[power] = logPower(0.0);
    }
    return features;
}

double cosineToAxis(const WornSensor& sensor, const AccelVector& axis, const AccelVector& reading) {
    const double cosine = reading.direction().dot(axis);
    return sensor.site() == WornAt::Chest ? cosine : std::abs(cosine);
}

MotionWindow describeWindow(const WornSensor& sensor, const AccelVector& axis) {
    Vectors readings{};
    AccelVector gravity;
    for (std::size_t i = 0; i < kLength; ++i) {
        readings[i] = sensor.before(static_cast<int>(i) * kStride);
        gravity += 1.0 / kLength * readings[i];
    }
    Vectors swings{};
    std::ranges::transform(readings, swings.begin(), [&](const AccelVector& v) { return v - gravity; });
    const Series squares = seriesOf(swings, &AccelVector::squared);
    const double power = mean(squares);
    const double axisMean = cosineToAxis(sensor, axis, gravity);
    if (power < kStillPower) {
        MotionWindow window{stillWindow()};
        window.features[windowFeature("power")] = logPower(power);
        window.features[windowFeature("axis_mean")] = axisMean;
        return window;
    }

    Series jolts = seriesOf(readings, &AccelVector::length);
    const double load = mean(jolts);
    std::ranges::for_each(jolts, [&](double& jolt) { jolt -= load; });
    const auto shareAlong = [&](const AccelVector& direction) {
        return meanSquare(seriesOf(swings, [&](const AccelVector& v) { return v.dot(direction); })) / power;
    };
    AccelVector lopsided;
    for (const AccelVector& swing : swings) {
        lopsided += swing.squared() / kLength * swing;
    }

    Spectrum spectrum;
    for (const auto component : {&AccelVector::x, &AccelVector::y, &AccelVector::z}) {
        spectrum.add(seriesOf(swings, component));
    }
    Spectrum joltSpectrum;
    joltSpectrum.add(jolts);
    const double total = spectrum.in(kWholeBand) + kNoisePower;
    const auto share = [&](double fromHz, double toHz) { return spectrum.in({fromHz, toHz}) / total; };
    const Spectrum::Peak peak = spectrum.peakIn(kRhythmBand);
    const Spectrum::Peak step = joltSpectrum.peakIn(kStepBand);

    const auto features = std::to_array<double>(
        {logPower(power),
         axisMean,
         standardDeviation(seriesOf(readings, [&](const AccelVector& v) { return v.direction().dot(axis); })),
         shareAlong(axis),
         shareAlong(gravity.direction()),
         std::log2(std::max(gravity.length(), 1.0)),
         lopsided.length() / (power * std::sqrt(power)),
         std::log2(meanSquare(squares) / (power * power)),
         evennessOf(jolts),
         share(0.5, 1),
         share(1, 2),
         share(2, 3),
         share(3, 4),
         share(4, 5),
         share(5, 6),
         share(6, 7),
         peak.power / total,
         spectrum.peakIn(kShakeBand).power / total,
         logPower(spectrum.in(kShakeBand)),
         step.power / (joltSpectrum.in(kWholeBand) + kNoisePower),
         logPower(step.power),
         regularityOf(jolts)});
    return {features,
            peak.isSummit && peak.power > kRhythmicShare * total ? std::optional(peak.perMinute)
                                                                 : std::nullopt,
            step.perMinute};
}

} // namespace pulseward
