#pragma once

namespace pulseward {

/// A sensor's calibration: SpO2 = a + b·R + c·R², where R is the ratio of the red to the infrared modulation.
struct OximeterCurve {
    double a = 110.0;
    double b = -25.0;
    double c = 0.0;

    double spo2(double ratio) const { return a + (b + c * ratio) * ratio; }
    bool operator==(const OximeterCurve&) const = default;
};

} // namespace pulseward
