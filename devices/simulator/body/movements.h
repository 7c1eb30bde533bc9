#pragma once

#include "devices/simulator/body/pose.h"
#include "devices/simulator/random.h"

#include <array>
#include <optional>

namespace pulseward {

/// Each step lifts the body and ends in a heel strike. Each stride sways the trunk and swings the arm.
class Gait {
public:
    explicit Gait(std::uint64_t seed) : random_(seed, "gait"), swing_(seed, "arm swing", 3s) {}

    /// Adds to `pose`. It gets under way, and comes to a halt, over a step or two.
    void step(bool walking, double stepsPerMinute, Instant time, Duration length, Pose& pose);

private:
    Random random_;
    Wander swing_;
    double vigour_ = 0.0;
    /// In steps, from 0 to 2.
    double phase_ = 0.0;
    /// How the present step differs from the mean.
    double pace_ = 1.0;
    double strike_ = 1.0;
};

/// A tonic-clonic seizure: the body stiffens and trembles, then jerks at a rate that slowly falls.
class Seizure {
public:
    explicit Seizure(std::uint64_t seed)
        : pace_(seed, "jerk pace", 900ms), strength_(seed, "jerk strength", 700ms),
          direction_(seed, "jerk direction", 3s) {}

    /// Adds to `pose`.
    void step(bool convulsing, Instant time, Duration length, Pose& pose);

private:
    Wander pace_;
    Wander strength_;
    Wander direction_;
    double vigour_ = 0.0;
    Duration lasted_{};
    double radians_ = 0.0;
};

/// A stumble, a drop, the impact of the hand and then of the trunk, and a rebound.
class Tumble {
public:
    /// Adds to `pose`. A fall starts when `falling` turns true, and runs its course.
    void step(bool falling, Instant time, Pose& pose);

    /// The share of the way down. It stays at 1 for as long as `falling` does, and is empty otherwise.
    std::optional<double> share() const { return share_; }

private:
    Instant start_;
    std::optional<double> share_;
};

/// No working muscle pulls evenly, and no sensor sits quite tight.
class Unsteadiness {
public:
    explicit Unsteadiness(std::uint64_t seed);

    /// Adds to `shaking`, in proportion to its effort.
    void step(Instant time, Shaking& shaking);

private:
    /// For each axis of the chest, and then of the arm.
    std::array<Wander, 6> wanders_;
};

} // namespace pulseward
