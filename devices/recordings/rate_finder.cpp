#include "devices/recordings/rate_finder.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pulseward {
namespace {

constexpr std::size_t kStepsForMedian = 2048;
/// One dropped row doubles a step; rounding lengthens it by at most half.
constexpr double kGapRatio = 1.55;

double roundedTo(double value, int digits) {
    const double scale = std::pow(10.0, digits - 1 - std::floor(std::log10(value)));
    return std::round(value * scale) / scale;
}

} // namespace

void RateFinder::add(double second) {
    const double step = second - std::exchange(last_, second);
    if (count_++ == 0) {
        return;
    }
    if (typical_ > 0.0 || (step == 0.0 && firstSteps_.size() >= kStepsForMedian)) {
        tally(step);
        return;
    }
    firstSteps_.push_back(step);
    if (firstSteps_.size() >= kStepsForMedian && step > 0.0) {
        finish();
    }
}

void RateFinder::finish() {
    std::vector<double> sorted = firstSteps_;
    std::erase(sorted, 0.0);
    std::ranges::sort(sorted);
    if (sorted.empty()) {
        return;
    }
    typical_ = sorted[(sorted.size() - 1) / 2];
    for (const double step : std::exchange(firstSteps_, {})) {
        tally(step);
    }
}

void RateFinder::tally(double step) {
    if (repeats_ > 0.0 && step <= kGapRatio * (repeats_ + 1.0) * typical_) {
        rounding_ = std::max(rounding_, step);
    }
    repeats_ = step == 0.0 ? repeats_ + 1.0 : 0.0;
    if (step > kGapRatio * std::max(typical_, rounding_)) {
        runs_ += 1.0;
        return;
    }
    steps_ += 1.0;
    span_ += step;
    shortest_ = std::min(shortest_, step);
    longest_ = std::max(longest_, step);
}

double RateFinder::rateHz() const {
    if (span_ <= 0.0) {
        return 0.0;
    }
    // Each run's length is as uncertain as one step.
    const double rate = steps_ / span_;
    const double tolerance = rate * std::clamp((longest_ - shortest_) * std::sqrt(runs_) / span_, 1e-9, 0.02);
    for (int digits = 1; digits < 10; ++digits) {
        const double roundPeriod = 1.0 / roundedTo(1.0 / rate, digits);
        for (const double candidate : {roundedTo(rate, digits), rate < 1.0 ? roundPeriod : 0.0}) {
            if (std::abs(candidate - rate) <= tolerance) {
                return candidate;
            }
        }
    }
    return rate;
}

bool RateFinder::isRegular(double toleranceS) const {
    constexpr double kFewestSteps = 3.0;
    return steps_ >= kFewestSteps && longest_ - shortest_ <= toleranceS && shortest_ * kGapRatio >= typical_;
}

} // namespace pulseward
