#include "algorithms/motion/feature_stream.h"

namespace pulseward {

const FeatureStream::Update& FeatureStream::process(const WornSensor& sensor, const AccelVector& axis) {
    const std::int64_t ticks = sensor.liveTicks();
    update_.window.reset();
    update_.impact = ticks > 0 ? describeImpact(sensor, axis) : std::nullopt;
    if (ticks == 1) {
        const WindowFeatures still = stillWindow();
        for (std::size_t i = 0; i < recent_.size(); ++i) {
            for (std::size_t window = 0; window < kLastingWindows; ++window) {
                recent_[i].add(still[i]);
            }
        }
    }
    if (ticks >= kWindowSeconds * kTicksPerSecond && ticks % kTicksPerSecond == 0) {
        update_.window = describeWindow(sensor, axis);
        for (std::size_t i = 0; i < recent_.size(); ++i) {
            recent_[i].add(update_.window->features[i]);
            update_.lasting[i] = recent_[i].median();
        }
    }
    return update_;
}

} // namespace pulseward
