#include "algorithms/ecg/shape.h"

#include "algorithms/ecg/dot_product.h"
#include "algorithms/signal/statistics.h"

#include <cmath>

namespace pulseward {
namespace {

float inverse(float value) {
    return value > 0.0F ? 1.0F / value : 0.0F;
}

template <std::size_t Count>
float norm(const float* values) {
    return std::sqrt(dotProduct(values, values, Count));
}

} // namespace

Shape::Shape(const History<float>& wave, double position) {
    // Cubic Lagrange interpolation.
    const auto whole = static_cast<GridIndex>(std::floor(position));
    const auto t = static_cast<float>(position - std::floor(position));
    const std::array weights{-t * (t - 1) * (t - 2) / 6, (t + 1) * (t - 1) * (t - 2) / 2,
                             -(t + 1) * t * (t - 2) / 2, (t + 1) * t * (t - 1) / 6};
    std::array<float, kLength + 3> samples{};
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] = wave[whole - kBefore - 1 + static_cast<GridIndex>(i)] - wave[whole];
    }
    constexpr float kMiddle = (kLength - 1) / 2.0F;
    constexpr float kRampEnergy = kLength * (kLength * kLength - 1) / 12.0F;
    float mean = 0.0F;
    float tilt = 0.0F;
    for (std::size_t i = 0; i < kLength; ++i) {
        wave_[i] = dotProduct(&samples[i], weights.data(), weights.size());
        mean += wave_[i] / kLength;
        tilt += wave_[i] * (static_cast<float>(i) - kMiddle);
    }
    for (std::size_t i = 0; i < kLength; ++i) {
        wave_[i] -= mean + tilt / kRampEnergy * (static_cast<float>(i) - kMiddle);
    }
    measure();
}

void Shape::measure() {
    constexpr std::size_t kFirst = kBefore - kSlopeBefore;
    for (std::size_t i = 0; i < kSlopeLength; ++i) {
        slopes_[i] = wave_[kFirst + i + 1] - wave_[kFirst + i - 1];
    }
    size_ = norm<kLength>(wave_.data());
    steepness_ = norm<kSlopeLength>(slopes_.data());
    const float scale = inverse(steepness_);
    for (float& slope : slopes_) {
        slope *= scale;
    }
}

void Shape::blend(const Shape& other, float share) {
    const float taken = empty() ? 1.0F : share;
    for (std::size_t i = 0; i < kLength; ++i) {
        wave_[i] += taken * (other.wave_[i] - wave_[i]);
    }
    measure();
}

float Shape::likeness(const Shape& other) const {
    return dotProduct(wave_.data(), other.wave_.data(), kLength) * inverse(size_ * other.size_);
}

float Shape::span() const {
    const auto [lowest, highest] = std::ranges::minmax(wave_);
    return highest - lowest;
}

float Shape::width() const {
    return size_ * inverse(steepness_) * static_cast<float>(2.0 / kEcgGridHz);
}

double Shape::peakOffset() const {
    constexpr GridIndex kReach = 6;
    constexpr float kSmallestRShare = 0.6F;
    const auto* centre = wave_.data() + kBefore;
    const auto [lowest, highest] = std::minmax_element(centre - kReach, centre + kReach + 1);
    const auto* peak = *highest > -kSmallestRShare * *lowest ? highest : lowest;
    return static_cast<double>(peak - centre) + parabolicOffset(peak[-1], peak[0], peak[1]);
}

Surroundings::Surroundings(const History<float>& wave, GridIndex at) {
    GridIndex n = at - kLargestShift - Shape::kSlopeBefore;
    for (float& slope : slopes_) {
        slope = wave[n + 1] - wave[n - 1];
        ++n;
    }
    for (std::size_t shift = 0; shift < kShifts; ++shift) {
        scales_[shift] = inverse(norm<Shape::kSlopeLength>(&slopes_[shift]));
    }
}

Surroundings::Peak Surroundings::peakOf(const Correlations& correlations) {
    const auto* best = std::max_element(correlations.data() + 1, correlations.data() + kShifts - 1);
    const double offset = parabolicOffset(best[-1], best[0], best[1]);
    return {best[0] + 0.25F * (best[1] - best[-1]) * static_cast<float>(offset),
            static_cast<double>(best - correlations.data() - kLargestShift) + offset};
}

void Surroundings::correlate(const Shape& shape, float weight, Correlations& sums) const {
    for (std::size_t shift = 0; shift < kShifts; ++shift) {
        sums[shift] +=
            weight * scales_[shift] * dotProduct(&slopes_[shift], shape.slopes().data(), Shape::kSlopeLength);
    }
}

} // namespace pulseward
