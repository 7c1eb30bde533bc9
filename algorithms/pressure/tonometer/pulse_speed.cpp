#include "algorithms/pressure/tonometer/pulse_speed.h"

namespace pulseward {
namespace {

/// Slower frames do not follow the upstroke.
constexpr double kLeastTimingRateHz = 40.0;
constexpr Duration kSpeedMemory = 30s;
constexpr Duration kSpeedKnownAfter = 10s;
constexpr double kMostSpeedError = 0.25;
/// A beat's new coefficients move the halves apart by more than a delay can, in mmHg.
constexpr double kRemappingStep = 1.0;

} // namespace

PulseSpeedMeter::PulseSpeedMeter(double rateHz)
    : rateHz_(rateHz), forgetting_(1.0 - 1.0 / (seconds(kSpeedMemory) * rateHz)) {}

void PulseSpeedMeter::add(const FramePressure& frame) {
    frames_.push(frame);
    const std::int64_t now = frames_.count() - 1;
    if (now < 3) {
        return;
    }
    const auto gapAt = [&](std::int64_t i) { return frames_[i].upstream - frames_[i].downstream; };
    const auto stepAt = [&](std::int64_t i) { return frames_[i].pressure - frames_[i - 1].pressure; };
    const double difference = gapAt(now - 1) - gapAt(now - 2);
    const double step = stepAt(now - 1);
    const double bend = 0.5 * (stepAt(now) - stepAt(now - 2)) * rateHz_;
    for (double* sum : {&count_, &differences_, &steps_, &bends_, &withSteps_, &withBends_}) {
        *sum *= forgetting_;
    }
    if (!frame.agrees || isMissing(bend) || !(std::abs(difference) < kRemappingStep)) {
        return;
    }
    count_ += 1.0;
    differences_ += difference * difference;
    steps_ += step * step;
    bends_ += bend * bend;
    withSteps_ += difference * step;
    withBends_ += difference * bend;
    apartMm_ = frame.apartMm;
}

std::optional<double> PulseSpeedMeter::speed() const {
    if (rateHz_ < kLeastTimingRateHz || count_ < seconds(kSpeedKnownAfter) * rateHz_) {
        return std::nullopt;
    }
    // The part that follows the step is an error of scale between the halves.
    const double delay = withBends_ / bends_;
    const double unexplained = differences_ - delay * withBends_ - withSteps_ * withSteps_ / steps_;
    const double error = std::sqrt(std::max(0.0, unexplained) / count_ / bends_);
    return delay > 0.0 && error < kMostSpeedError * delay ? std::optional(apartMm_ / 1000.0 / delay)
                                                          : std::nullopt;
}

} // namespace pulseward
