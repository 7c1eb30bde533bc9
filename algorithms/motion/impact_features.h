#pragma once

#include "algorithms/motion/worn_sensor.h"

#include <string_view>

namespace pulseward {

/// An impact is judged this long after it, when what followed is known.
constexpr int kImpactJudgedAfterSeconds = 4;

/// As the coefficient file and docs/motion.md name them.
inline constexpr auto kImpactFeatureNames = std::to_array<std::string_view>(
    {"peak", "peak_before", "peak_after", "width", "impulse", "dip", "drop", "jerk", "sweep", "spread",
     "turn", "turn_quick", "turn_kept", "turn_new", "axis_impact", "axis_after", "unrest_before",
     "unrest_impact", "unrest_settling"});

using ImpactFeatures = std::array<double, kImpactFeatureNames.size()>;

/// Describes the impact in the tick that long ago, if there was one and none near it was harder. `axis` runs
/// along the torso or the forearm.
std::optional<ImpactFeatures> describeImpact(const WornSensor& sensor, const AccelVector& axis);

} // namespace pulseward
