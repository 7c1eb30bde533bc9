#include "algorithms/signal/biquad.h"

#include <algorithm>

namespace pulseward {
namespace {

double angularFrequency(double hz, double rateHz) {
    constexpr double kHighestShareOfRate = 0.45;
    return 2.0 * std::numbers::pi * std::min(hz / rateHz, kHighestShareOfRate);
}

} // namespace

Biquad::Biquad(double b0, double b1, double b2, double omega, double q) {
    const double alpha = std::sin(omega) / (2.0 * q);
    const double a0 = 1.0 + alpha;
    b0_ = b0 / a0;
    b1_ = b1 / a0;
    b2_ = b2 / a0;
    a1_ = -2.0 * std::cos(omega) / a0;
    a2_ = (1.0 - alpha) / a0;
}

Biquad Biquad::lowPass(double cornerHz, double rateHz, double q) {
    const double omega = angularFrequency(cornerHz, rateHz);
    const double gain = 1.0 - std::cos(omega);
    return {gain / 2.0, gain, gain / 2.0, omega, q};
}

Biquad Biquad::highPass(double cornerHz, double rateHz, double q) {
    const double omega = angularFrequency(cornerHz, rateHz);
    const double gain = 1.0 + std::cos(omega);
    return {gain / 2.0, -gain, gain / 2.0, omega, q};
}

double Biquad::settle(double x) {
    const double y = x * (b0_ + b1_ + b2_) / (1.0 + a1_ + a2_);
    z2_ = b2_ * x - a2_ * y;
    z1_ = b1_ * x + z2_ - a1_ * y;
    return y;
}

} // namespace pulseward
