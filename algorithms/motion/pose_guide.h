#pragma once

#include "algorithms/motion/motion_state.h"
#include "algorithms/motion/worn_sensor.h"

namespace pulseward {

/// Finds the torso's axes by asking the patient to stand, and then to lie on their back.
class PoseGuide {
public:
    explicit PoseGuide(bool hasChestSensor) { status_.available = hasChestSensor; }

    void start(Instant now);
    void confirm(Instant now);
    void cancel();

    /// Call it after each tick that the sensor has processed. It gives the axes in the tick that finds them.
    std::optional<TorsoAxes> process(const WornSensor& chest, Instant now);

    const PoseCalibrationStatus& status() const { return status_; }

private:
    void ask(PosePrompt prompt, Instant now);
    void end(Text outcome);
    std::optional<TorsoAxes> finish(const AccelVector& lying);

    PoseCalibrationStatus status_;
    Instant waitingSince_;
    int stillTicks_ = 0;
    AccelVector standing_;
};

} // namespace pulseward
