#pragma once

#include "algorithms/motion/posture.h"
#include "algorithms/signal/phrase.h"
#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

/// What the accelerometers say of the patient now.
struct MotionState {
    Posture posture = Posture::Unknown;
    Activity activity = Activity::Unknown;
    /// When that activity began.
    Instant activitySince{};
    /// From 0 (still) to 1: how much the arm that wears the probe and the cuff moves, else the chest.
    double degree = 0.0;
    /// Whether that is enough to corrupt the optical pulse.
    bool disturbsPulse = false;
    /// The beat of a rhythmic movement, per minute. A pulse in step with it is not believed.
    std::optional<double> cadence{};
    /// The last change of posture that relieves the skin, or when the posture was first known.
    std::optional<Instant> lastTurn{};
    int turns = 0;
    /// The last rise from lying or sitting, and the last time that the patient lay down.
    std::optional<Instant> lastRose{};
    std::optional<Instant> lastLayDown{};
    /// The impact of the last fall, and whether the patient has stayed down since.
    std::optional<Instant> lastFall{};
    bool downSinceFall = false;
    /// Whether an accelerometer that the source has is silent.
    bool sensorOff = false;

    bool operator==(const MotionState&) const = default;
};

/// What the patient is asked to do in the guided posture calibration.
enum class PosePrompt { None, Stand, LieOnBack };

struct PoseCalibrationStatus {
    /// Whether the source has a chest accelerometer.
    bool available = false;
    PosePrompt prompt = PosePrompt::None;
    /// Whether the pose is being measured, after ConfirmPose, and for how much longer.
    bool measuring = false;
    Duration holdFor{};
    /// How the last calibration ended, with where on the chest the sensor is worn.
    std::optional<Phrase> outcome{};

    bool operator==(const PoseCalibrationStatus&) const = default;
};

} // namespace pulseward
