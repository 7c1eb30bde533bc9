#pragma once

#include "algorithms/signal/vitals.h"

namespace pulseward {

enum class Side { Low, High };

constexpr bool isPast(double value, double limit, Side side) {
    return side == Side::Low ? value < limit : value > limit;
}

/// The two limits on one side of the normal range.
struct LimitPair {
    double inner = 0.0; ///< Medium priority after the long delay.
    double outer = 0.0; ///< High priority after the short delay.

    /// The inner limit lies a third of the way from the edge of the normal range to the outer limit.
    static constexpr LimitPair fromInnerValue(double innerValue, double outerLimit) {
        return {.inner = innerValue + (outerLimit - innerValue) / 3.0, .outer = outerLimit};
    }

    bool operator==(const LimitPair&) const = default;
};

struct VitalLimits {
    std::optional<LimitPair> low;
    std::optional<LimitPair> high;
    Duration innerDelay{};
    Duration outerDelay{};
    /// Whether the inner limits follow the patient's recent values. Only pressures and rates can.
    bool adaptive = false;

    const std::optional<LimitPair>& on(Side side) const { return side == Side::Low ? low : high; }
    bool operator==(const VitalLimits&) const = default;
};

/// The vital signs that have limits of their own.
inline constexpr std::array kLimitedVitals{Vital::HeartRate, Vital::Spo2, Vital::Resp, Vital::Temp,
                                           Vital::Sys,       Vital::Dia,  Vital::Map};

using Limits = PerVital<VitalLimits>;

Limits defaultLimits();

/// Whether the limits are in order (low outer ≤ low inner < high inner ≤ high outer) and within
/// settableRange(), the delays are 0 to 30 min, SpO2 has no high limit, and only what canAdapt() adapts.
bool areValid(Vital vital, const VitalLimits& limits);

struct ValueRange {
    double lowest = 0.0;
    double highest = 0.0;
};

ValueRange settableRange(Vital vital);

bool canAdapt(Vital vital);

} // namespace pulseward
