#include "algorithms/ecg/resampler.h"

#include "algorithms/ecg/dot_product.h"
#include "algorithms/signal/samples.h"

#include <numbers>
#include <numeric>

namespace pulseward {
namespace {

/// With this window the stop band starts just under 50 Hz.
constexpr double kCornerHz = 30.0;
constexpr Duration kHalfWindow = 44ms;
/// Kernels for this many positions between two input samples: under 0.1 ms of rounding at 100 Hz.
constexpr std::size_t kPhases = 64;

/// A pacemaker spike is over within twice this. No QRS is.
constexpr Duration kSpikeReach = 7ms;
/// Below this rate a spike cannot be told from a narrow R wave.
constexpr double kLowestRateForSpikesHz = 200.0;
/// A spike stands this many times higher than the lead's usual roughness, and than the slopes beside it.
constexpr float kSpikeOverRoughness = 8.0F;
constexpr float kSpikeOverFlanks = 3.0F;
/// A recorder's steep low-pass leaves a spike ringing for about this long to either side.
constexpr Duration kRingingReach = 24ms;
/// Keeps squares of samples within the range of a float.
constexpr double kLargestValue = 1e12;

std::size_t tapsFor(double rateHz) {
    const auto halves = static_cast<std::size_t>(std::ceil(2.0 * seconds(kHalfWindow) * rateHz / kDotLanes));
    return std::max<std::size_t>(halves, 1) * kDotLanes;
}

double windowedSinc(double second) {
    if (std::abs(second) >= seconds(kHalfWindow)) {
        return 0.0;
    }
    const double angle = 2.0 * std::numbers::pi * kCornerHz * second;
    const double window = 0.5 + 0.5 * std::cos(std::numbers::pi * second / seconds(kHalfWindow));
    return window * (angle == 0.0 ? 1.0 : std::sin(angle) / angle);
}

float meanOf(std::span<const float> values) {
    return std::accumulate(values.begin(), values.end(), 0.0F) / static_cast<float>(values.size());
}

/// Whether a stretch with a peak of this sharpness in its middle is a ringing spike. A QRS is blunter beside
/// its range, and turns three times at most in so short a time. `earlier` adjoins the stretch.
bool isRinging(std::span<const float> stretch, std::span<const float> earlier, float height) {
    constexpr float kLeastSharpness = 0.6F;
    constexpr float kLeastSwing = 0.05F;
    constexpr int kFewestTurns = 5;
    const auto [lowest, highest] = std::ranges::minmax(stretch);
    if (height < kLeastSharpness * (highest - lowest)) {
        return false;
    }
    const float level = meanOf(earlier);
    if (std::abs(stretch[stretch.size() / 2] - level) < std::max(highest - level, level - lowest)) {
        return false;
    }
    // Unlike hum or muscle noise, it comes out of a calm trace.
    constexpr float kLargestStart = 0.4F;
    const auto [low, high] = std::ranges::minmax(earlier);
    if (high - low > kLargestStart * (highest - lowest)) {
        return false;
    }
    const float swing = kLeastSwing * (highest - lowest);
    float top = earlier.front();
    float bottom = top;
    int direction = 0;
    int turns = 0;
    for (const float value : std::span(earlier.begin(), stretch.end())) {
        top = std::max(top, value);
        bottom = std::min(bottom, value);
        const int now = direction <= 0 && value > bottom + swing ? 1
                        : direction >= 0 && value < top - swing  ? -1
                                                                 : direction;
        if (now != direction) {
            turns += static_cast<int>(direction != 0);
            direction = now;
            top = bottom = value;
        }
    }
    return turns >= kFewestTurns;
}

} // namespace

Resampler::Resampler(double rateHz)
    : rateHz_(rateHz), taps_(tapsFor(rateHz)),
      spikeReach_(static_cast<std::size_t>(std::ceil(seconds(kSpikeReach) * rateHz))),
      ringingReach_(
          std::max(2 * spikeReach_, static_cast<std::size_t>(std::ceil(seconds(kRingingReach) * rateHz)))),
      input_(2 * taps_), first_(-std::ssize(input_)) {
    std::vector<double> kernel(taps_);
    for (std::size_t phase = 0; phase < kPhases; ++phase) {
        const double centre =
            static_cast<double>(taps_) / 2.0 - 1.0 + (static_cast<double>(phase) + 0.5) / kPhases;
        for (std::size_t tap = 0; tap < taps_; ++tap) {
            kernel[tap] = windowedSinc((static_cast<double>(tap) - centre) / rateHz);
        }
        const double sum = std::accumulate(kernel.begin(), kernel.end(), 0.0);
        for (const double weight : kernel) {
            kernels_.push_back(static_cast<float>(weight / sum));
        }
    }
}

void Resampler::process(std::span<const double> values, GridIndex count, History<float>& wave) {
    const std::size_t known = input_.size();
    append(values);
    if (rateHz_ >= kLowestRateForSpikesHz) {
        removeSpikes(known - ringingReach_);
    }
    const double phasesPerStep = rateHz_ / kEcgGridHz * kPhases;
    const std::int64_t origin = first_ + static_cast<std::int64_t>(taps_ / 2) - 1;
    for (GridIndex n = wave.count(); n < count; ++n) {
        const auto position =
            static_cast<std::size_t>(static_cast<std::int64_t>(static_cast<double>(n) * phasesPerStep));
        const std::size_t start =
            std::min(position / kPhases - static_cast<std::size_t>(origin), input_.size() - taps_);
        wave.push(dotProduct(&input_[start], &kernels_[position % kPhases * taps_], taps_));
    }
    constexpr std::size_t kWindowsKept = 2;
    constexpr std::size_t kWindowsBeforeTrimming = 16;
    if (input_.size() > kWindowsBeforeTrimming * taps_) {
        const auto dropped = static_cast<std::ptrdiff_t>(input_.size() - kWindowsKept * taps_);
        input_.erase(input_.begin(), input_.begin() + dropped);
        first_ += dropped;
    }
}

void Resampler::append(std::span<const double> values) {
    std::size_t at = input_.size();
    input_.resize(at + values.size());
    for (const double value : values) {
        if (isMissing(value)) {
            ++missingRun_;
            // A lone lost sample may lie on a steep slope; only a longer gap can hide a change of level.
            rejoin_ = rejoin_ || missingFor() > kHalfWindow;
        } else {
            if (rejoin_) {
                offset_ += value - last_;
                rejoin_ = false;
            }
            missingRun_ = 0;
            constantRun_ = (constantRun_ + 1) * static_cast<std::int64_t>(value == last_);
            last_ = value;
        }
        input_[at++] = static_cast<float>(std::clamp(last_ - offset_, -kLargestValue, kLargestValue));
    }
}

void Resampler::removeSpikes(std::size_t from) {
    const std::size_t reach = spikeReach_;
    const std::size_t end = input_.size() - ringingReach_;
    const float threshold = kSpikeOverRoughness * roughness_;
    float total = 0.0F;
    for (std::size_t i = from; i < end; ++i) {
        const float before = input_[i - reach];
        const float after = input_[i + reach];
        const float height = std::abs(input_[i] - 0.5F * (before + after));
        total += height;
        if (height <= threshold) {
            continue;
        }
        const float flanks =
            std::abs(before - input_[i - 2 * reach]) + std::abs(after - input_[i + 2 * reach]);
        const auto stretch = std::span(input_).subspan(i - ringingReach_, 2 * ringingReach_ + 1);
        const auto earlier = std::span(input_).subspan(i - 2 * ringingReach_, ringingReach_);
        if (threshold > 0.0F && isRinging(stretch, earlier, height)) {
            // Two samples half a ring apart have the level under it as their mean.
            cutOut(i, ringingReach_, meanOf(earlier),
                   0.5F * (stretch.back() + stretch[2 * ringingReach_ - reach]));
        } else if (height > kSpikeOverFlanks * flanks && height > std::abs(after - before)) {
            cutOut(i, reach, before, after);
        }
    }
    constexpr float kSharePerTick = 0.1F;
    if (end > from) {
        roughness_ += kSharePerTick * (total / static_cast<float>(end - from) - roughness_);
    }
}

void Resampler::cutOut(std::size_t centre, std::size_t reach, float before, float after) {
    for (std::size_t step = 0; step <= 2 * reach; ++step) {
        input_[centre - reach + step] =
            std::lerp(before, after, static_cast<float>(step) / static_cast<float>(2 * reach));
    }
    const auto number = static_cast<double>(first_ + static_cast<std::int64_t>(centre));
    spikes_.push(std::llround(number * kEcgGridHz / rateHz_));
}

bool Resampler::spikeWithin(GridIndex from, GridIndex to) const {
    for (std::int64_t i = spikes_.count() - 1; i >= spikes_.oldest() && spikes_[i] >= from; --i) {
        if (spikes_[i] <= to) {
            return true;
        }
    }
    return false;
}

} // namespace pulseward
