#pragma once

#include "algorithms/motion/height_gauge.h"
#include "algorithms/motion/motion_state.h"

namespace pulseward {

/// Follows the torso, from the chest sensor.
class PostureTracker {
public:
    /// Call it after each tick that the sensor has processed. It reads the state's activity, and keeps its
    /// posture, turns and times of rising and lying down.
    void process(const WornSensor& chest, Instant now, MotionState& state);

    /// Whether the torso is upright, or no more than stooped.
    bool canWalk(const WornSensor& chest) const;

    const TorsoAxes& axes() const { return axes_; }
    /// The change of posture that this may bring is no turn.
    void setAxes(const TorsoAxes& axes);

private:
    /// A posture, which is never Sitting or Standing, and when it began.
    struct Spell {
        Posture posture = Posture::Unknown;
        Instant since{};
    };

    void followTorso(Posture posture, Instant now);
    void noteChanges(Instant now, MotionState& state);
    void followLegs(std::optional<double> riseM, Instant now, MotionState& state);

    TorsoAxes axes_;
    HeightGauge gauge_;
    Spell seen_;
    Spell shown_;
    /// What last stayed long enough to count as lying or being up, and as relieving the skin.
    Posture settled_ = Posture::Unknown;
    Posture borne_ = Posture::Unknown;
    /// Upright, Sitting or Standing.
    Posture legs_ = Posture::Upright;
    bool walking_ = false;
    /// When the patient was last known to be on their feet, or the sensor began.
    std::optional<Instant> lastOnFeet_;
};

} // namespace pulseward
