#pragma once

#include <cmath>

namespace pulseward {

/// A bell of height 1, whose sides may differ in width (as SDs). Waves of the ECG and the pulse are made of
/// it.
struct Bump {
    double centre = 0.0;
    double widthBefore = 1.0;
    double widthAfter = 1.0;

    /// It is zero beyond this many widths.
    static constexpr double kReach = 4.0;

    double end() const { return centre + kReach * widthAfter; }

    double operator()(double x) const {
        const double distance = x - centre;
        const double width = distance < 0.0 ? widthBefore : widthAfter;
        if (std::abs(distance) >= kReach * width) {
            return 0.0;
        }
        return std::exp(-0.5 * distance * distance / (width * width));
    }
};

} // namespace pulseward
