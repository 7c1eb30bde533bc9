#pragma once

#include <cmath>
#include <numbers>

namespace pulseward {

/// A second-order filter section. Never feed it a missing sample: skip the gap and settle() after it.
class Biquad {
public:
    static constexpr double kButterworthQ = std::numbers::sqrt2 / 2.0;

    /// A corner near or above half the rate is lowered to one that the rate can hold.
    static Biquad lowPass(double cornerHz, double rateHz, double q = kButterworthQ);
    static Biquad highPass(double cornerHz, double rateHz, double q = kButterworthQ);

    double operator()(double x) {
        // The tiny offset keeps a flat input from decaying into denormal numbers, which are very slow.
        constexpr double kDenormalGuard = 1e-30;
        const double y = b0_ * x + z1_;
        z1_ = (b1_ * x + z2_) - a1_ * y;
        z2_ = (b2_ * x + kDenormalGuard) - a2_ * y;
        return y;
    }

    /// Takes the state that an endless input of `x` would leave, and returns that output.
    double settle(double x);

private:
    Biquad(double b0, double b1, double b2, double omega, double q);

    double b0_, b1_, b2_, a1_, a2_;
    double z1_ = 0.0;
    double z2_ = 0.0;
};

} // namespace pulseward
