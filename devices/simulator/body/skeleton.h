#pragma once

#include "algorithms/pressure/arm/arm_status.h"
#include "devices/simulator/condition.h"

#include <array>

namespace pulseward {

/// One part of the body, which turns in an upright plane.
struct Segment {
    /// In radians from straight down: towards the hand for the arm, towards the head for the trunk.
    double angle = 0.0;
    double angularSpeed = 0.0;
    double angularAcceleration = 0.0;
    double lengthM = 0.0;

    /// How far its end is above its start.
    double riseM() const;
};

struct Pose {
    Segment trunk;
    Segment upperArm;
    Segment forearm;
};

/// Moves the arm that wears the sensors: to where the scenario has it, or to where a prompt asks.
class Skeleton {
public:
    Skeleton(const BodyCondition& initial, double heightCm);

    const Pose& pose() const { return pose_; }

    void hear(ArmPrompt prompt, Instant time);
    void step(Instant time, Duration length, const BodyCondition& condition);

private:
    Pose pose_;
    /// What the muscles aim at, for the upper arm and the forearm. It leads the limb.
    std::array<double, 2> aims_;
    ArmPrompt heard_ = ArmPrompt::None;
    ArmPrompt followed_ = ArmPrompt::None;
    Instant heardAt_;
};

} // namespace pulseward
