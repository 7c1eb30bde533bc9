#pragma once

#include "algorithms/motion/posture.h"
#include "devices/simulator/body/joint.h"
#include "devices/simulator/body/pose.h"

namespace pulseward {

/// Takes the trunk from one posture to another, by way of the bed's edge: sit up, lean forward, then rise.
class Trunk {
public:
    explicit Trunk(Posture initial);

    /// Moves towards `wanted` under the patient's own control.
    void step(Posture wanted, Duration length);
    /// Drops towards lying flat in `landing`. `share` is of the way down, and must not go back.
    void topple(Posture landing, double share);

    /// Sets the trunk's angles, and adds the lift and the effort of its movement.
    void show(Pose& pose) const;
    bool isUp() const;
    bool isOnFeet() const;

private:
    Joint pitch_;
    Joint roll_;
    /// The hips' height in metres above a seat.
    Joint hips_;
    double toppled_ = 0.0;
};

} // namespace pulseward
