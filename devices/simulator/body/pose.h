#pragma once

#include <cmath>
#include <numbers>

namespace pulseward {

constexpr double kRadiansPerDegree = std::numbers::pi / 180.0;
constexpr double kMetresPerSecondSquaredPerG = 9.81;

/// One part of the body, which turns in an upright plane and rolls about its own length.
struct Segment {
    /// In radians from straight down: towards the hand for the arm, towards the head for the trunk.
    double angle = 0.0;
    double angularSpeed = 0.0;
    double angularAcceleration = 0.0;
    double lengthM = 0.0;
    /// In radians. A right angle puts the trunk on its left side.
    double roll = 0.0;

    /// How far its end is above its start.
    double riseM() const { return -lengthM * std::cos(angle); }
};

/// An acceleration in g, in the axes of one part of the body.
struct Jolt {
    double along = 0.0;
    double across = 0.0;
    double outward = 0.0;

    void add(double scale, const Jolt& other) {
        along += scale * other.along;
        across += scale * other.across;
        outward += scale * other.outward;
    }
};

/// The quick part of a movement: too fast and too small to change where the limbs are.
struct Shaking {
    /// The whole body's upward acceleration in g; -1 is free fall.
    double lift = 0.0;
    Jolt chest;
    Jolt upperArm;
    Jolt wrist;
    /// How hard the muscles work, from 0 at rest to 1 in a spasm.
    double effort = 0.0;
};

struct Pose {
    Segment trunk;
    Segment upperArm;
    Segment forearm;
    Shaking shaking;
};

} // namespace pulseward
