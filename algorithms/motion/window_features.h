#pragma once

#include "algorithms/motion/worn_sensor.h"

#include <string_view>

namespace pulseward {

constexpr int kWindowSeconds = 4;

/// As the coefficient file and docs/motion.md name them.
inline constexpr auto kWindowFeatureNames = std::to_array<std::string_view>(
    {"power",       "axis_mean",  "axis_sd",    "along_share", "vertical_share", "load",
     "skew",        "spikiness",  "evenness",   "share_0.5_1", "share_1_2",      "share_2_3",
     "share_3_4",   "share_4_5",  "share_5_6",  "share_6_7",   "peak_share",     "shake_share",
     "shake_power", "step_share", "step_power", "regularity"});

using WindowFeatures = std::array<double, kWindowFeatureNames.size()>;

consteval std::size_t windowFeature(std::string_view name) {
    std::size_t index = 0;
    while (kWindowFeatureNames.at(index) != name) {
        ++index;
    }
    return index;
}

/// The last few seconds of a sensor's movement.
struct MotionWindow {
    WindowFeatures features{};
    /// The rate of its strongest rhythm, per minute, if one stands out.
    std::optional<double> rhythm{};
    /// The rate of steps, per minute, if this is walking.
    std::optional<double> stepRate{};
};

/// `axis` runs along the torso or the forearm.
MotionWindow describeWindow(const WornSensor& sensor, const AccelVector& axis);

/// Those of a sensor that does not move.
WindowFeatures stillWindow();

/// The cosine of the angle between that axis and a reading. A wrist sensor is often worn the wrong way round,
/// so its sign is dropped.
double cosineToAxis(const WornSensor& sensor, const AccelVector& axis, const AccelVector& reading);

} // namespace pulseward
