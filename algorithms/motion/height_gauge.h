#pragma once

#include "algorithms/motion/worn_sensor.h"

namespace pulseward {

/// Measures how far the chest rises or sinks in a short movement between two pauses, as on leaving a chair.
class HeightGauge {
public:
    /// Call it after each tick that the sensor has processed. As such a movement ends, with the torso much as
    /// it was, it gives the rise in metres.
    std::optional<double> process(const WornSensor& chest);

private:
    int movingSteps_ = 0;
};

} // namespace pulseward
