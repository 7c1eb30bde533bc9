#include "views/widgets/sweep_scale.h"

#include "models/settings.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

// Shares of a row's height. A newly fitted signal has room to grow by a quarter, or to shrink by half.
constexpr double kFittedShare = 0.8;
constexpr double kLeastShare = 0.4;
/// Below this a lead holds no QRS, and magnifying it would make asystole look like a rhythm.
constexpr double kLeastQrsMv = 0.15;

double spanOf(ValueRange range) {
    return range.highest - range.lowest;
}

double middleOf(ValueRange range) {
    return (range.lowest + range.highest) / 2.0;
}

ValueRange around(double middle, double span) {
    return {middle - span / 2.0, middle + span / 2.0};
}

bool holds(ValueRange outer, ValueRange inner) {
    return outer.lowest <= inner.lowest && inner.highest <= outer.highest;
}

} // namespace

ValueRange fitFreely(std::optional<ValueRange> before, ValueRange extent, double leastSwing) {
    const double swing = std::max(spanOf(extent), leastSwing);
    const bool flat = spanOf(extent) < leastSwing;
    if (before && holds(*before, extent) && (flat || swing >= kLeastShare * spanOf(*before))) {
        return *before;
    }
    return around(middleOf(extent), swing / kFittedShare);
}

ValueRange fitPressure(std::optional<ValueRange> before, ValueRange extent, double step) {
    const double margin = step / 4.0;
    const double lowest = std::floor((extent.lowest - margin) / step) * step;
    // An even number of steps, so that the middle is a round value too.
    const double span =
        2.0 * step * std::max(2.0, std::ceil((extent.highest + margin - lowest) / (2.0 * step)));
    if (before && holds(*before, extent) && span > spanOf(*before) / 2.0) {
        return *before;
    }
    return {lowest, lowest + span};
}

ValueRange fitBaseline(std::optional<ValueRange> before, ValueRange extent, double span) {
    constexpr double kToleratedShift = 0.1;
    // However tall the complexes, the baseline stays in view.
    const double middle = std::clamp(middleOf(extent), -kLeastShare * span, kLeastShare * span);
    if (before && (holds(around(middleOf(*before), span), extent) ||
                   std::abs(middle - middleOf(*before)) < kToleratedShift * span)) {
        return around(middleOf(*before), span);
    }
    return around(middle, span);
}

double fitEcgGain(std::optional<double> before, ValueRange extent, double spanAtUnitGain) {
    constexpr double kFullestShare = 0.9;
    if (spanOf(extent) < kLeastQrsMv) {
        return before.value_or(1.0);
    }
    const auto shareAt = [&](double gain) { return gain * spanOf(extent) / spanAtUnitGain; };
    if (before && shareAt(*before) <= 1.0 && shareAt(*before) >= kLeastShare) {
        return *before;
    }
    double best = kEcgGains[1];
    for (const double gain : kEcgGains) {
        if (shareAt(gain) <= kFullestShare) {
            best = std::max(best, gain);
        }
    }
    return best;
}

} // namespace pulseward
