#pragma once

#include "algorithms/ecg/grid.h"
#include "algorithms/signal/history.h"

#include <array>

namespace pulseward {

/// One lead's wave from 104 ms before a beat's R wave to 144 ms after it.
class Shape {
public:
    static constexpr std::size_t kLength = 32;
    static constexpr GridIndex kBefore = 13;
    /// Slopes are compared over the QRS alone, from 88 ms before to 96 ms after.
    static constexpr std::size_t kSlopeLength = 24;
    static constexpr GridIndex kSlopeBefore = 11;

    Shape() = default;
    /// Cut around a position that may lie between samples, without the baseline.
    Shape(const History<float>& wave, double position);

    bool empty() const { return size_ == 0.0F; }
    /// Moves this share of the way toward another shape.
    void blend(const Shape& other, float share);

    /// The correlation of the two waves.
    float likeness(const Shape& other) const;
    /// The root of the wave's energy.
    float size() const { return size_; }
    /// From the lowest point to the highest.
    float span() const;
    /// Size over steepness, in seconds: it grows with the duration of the QRS and needs no onset or end.
    float width() const;
    /// Where the R wave peaks, or the deepest wave if there is next to no R, in samples from the centre.
    double peakOffset() const;

    /// Scaled to a length of 1.
    const std::array<float, kSlopeLength>& slopes() const { return slopes_; }

private:
    void measure();

    std::array<float, kLength> wave_{};
    std::array<float, kSlopeLength> slopes_{};
    float size_ = 0.0F;
    float steepness_ = 0.0F;
};

/// The slopes of one lead around a sample, ready to be compared with shapes at several shifts.
class Surroundings {
public:
    static constexpr GridIndex kLargestShift = 6;
    static constexpr std::size_t kShifts = 2 * kLargestShift + 1;
    using Correlations = std::array<float, kShifts>;

    Surroundings() = default;
    Surroundings(const History<float>& wave, GridIndex at);

    /// Adds `weight` times the correlation of slopes at each shift, from the earliest to the latest.
    void correlate(const Shape& shape, float weight, Correlations& sums) const;

    /// The highest of some correlations, between shifts if need be, and its shift from the middle.
    struct Peak {
        float value = 0.0F;
        double shift = 0.0;
    };
    static Peak peakOf(const Correlations& correlations);

private:
    std::array<float, Shape::kSlopeLength + kShifts - 1> slopes_{};
    Correlations scales_{};
};

} // namespace pulseward
