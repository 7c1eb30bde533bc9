#include "algorithms/motion/feature_stream.h"

namespace pulseward {

const FeatureStream::Update& FeatureStream::process(const WornSensor& sensor, const AccelVector& axis) {
    const std::int64_t ticks = sensor.liveTicks();
    update_.window.reset();
    update_.impact = ticks > 0 ? describeImpact(sensor, axis) : std::nullopt;
    if (ticks == 1) {
        recent_.fill(stillWindow());
    }
    if (ticks / kTicksPerSecond >= kWindowSeconds && ticks % kTicksPerSecond == 0) {
        update_.window = describeWindow(sensor, axis);
        std::shift_right(recent_.begin(), recent_.end(), 1);
        recent_.front() = update_.window->features;
        update_.lasting = lasting();
    }
    return update_;
}

WindowFeatures FeatureStream::lasting() const {
    constexpr std::size_t kHalf = kLastingWindows / 2 + 1;
    constexpr std::size_t kShakePower = windowFeature("shake_power");
    std::array<const WindowFeatures*, kLastingWindows> windows{};
    std::ranges::transform(recent_, windows.begin(), [](const WindowFeatures& window) { return &window; });
    std::ranges::sort(windows, std::greater(),
                      [](const WindowFeatures* window) { return (*window)[kShakePower]; });
    WindowFeatures features{};
    for (const WindowFeatures* window : std::span(windows).first(kHalf)) {
        for (std::size_t i = 0; i < features.size(); ++i) {
            features[i] += (*window)[i] / kHalf;
        }
    }
    for (const std::size_t power : {windowFeature("power"), kShakePower}) {
        features[power] = (*windows[kHalf - 1])[power];
    }
    constexpr std::size_t kEvenness = windowFeature("evenness");
    features[kEvenness] = 0.0;
    for (const WindowFeatures& window : std::span(recent_).first(kHalf)) {
        features[kEvenness] += window[kEvenness] / kHalf;
    }
    return features;
}

} // namespace pulseward
