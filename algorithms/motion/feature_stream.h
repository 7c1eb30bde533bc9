#pragma once

#include "algorithms/motion/impact_features.h"
#include "algorithms/motion/window_features.h"
#include "algorithms/signal/recent.h"

namespace pulseward {

/// All that the classifiers see of one sensor, both at the bedside and in training.
class FeatureStream {
public:
    /// What is new in a tick.
    struct Update {
        /// Each second, once the sensor has filled a window.
        std::optional<MotionWindow> window;
        /// With each window: the median of each feature over the latest ones, which ignores a brief burst.
        WindowFeatures lasting{};
        std::optional<ImpactFeatures> impact;
    };

    /// Call it after each tick that the sensor has processed. `axis` runs along the torso or the forearm.
    const Update& process(const WornSensor& sensor, const AccelVector& axis = TorsoAxes().toHead);

private:
    /// A movement must fill over half of these to count as lasting.
    static constexpr std::size_t kLastingWindows = 11;

    std::array<Recent<kLastingWindows>, kWindowFeatureNames.size()> recent_;
    Update update_;
};

} // namespace pulseward
