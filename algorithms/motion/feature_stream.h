#pragma once

#include "algorithms/motion/impact_features.h"
#include "algorithms/motion/window_features.h"

namespace pulseward {

/// All that the classifiers see of one sensor, both at the bedside and in training.
class FeatureStream {
public:
    /// What is new in a tick.
    struct Update {
        /// Each second, once the sensor has filled a window.
        std::optional<MotionWindow> window;
        /// With each window: the mean of the shakier half of the latest ones, but with the least of their
        /// powers. It ignores both a brief burst and a brief lull. Evenness is that of the newer half, in
        /// which the pauses of a brushing hand show.
        WindowFeatures lasting{};
        std::optional<ImpactFeatures> impact;
    };

    /// Call it after each tick that the sensor has processed. `axis` runs along the torso or the forearm.
    const Update& process(const WornSensor& sensor, const AccelVector& axis = TorsoAxes().toHead);

private:
    /// A movement must fill over half of these to count as lasting, which applause seldom does.
    static constexpr std::size_t kLastingWindows = 17;

    WindowFeatures lasting() const;

    /// The newest first.
    std::array<WindowFeatures, kLastingWindows> recent_{};
    Update update_;
};

} // namespace pulseward
