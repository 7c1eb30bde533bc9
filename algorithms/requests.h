#pragma once

// What a person can ask of the engine.

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "algorithms/pressure/cuff/cuff_settings.h"
#include "algorithms/pressure/physique.h"

#include <variant>

namespace pulseward {

/// Also allows automatic cycles from then on.
struct StartCuff {
    CycleKind kind = CycleKind::Full;
};
/// Vents at once, and stops automatic cycles until the next StartCuff.
struct StopCuff {};
struct StartArmRaise {};
struct CancelArmRaise {};
struct StartPoseCalibration {};
/// The patient is now in the pose that was asked for.
struct ConfirmPose {};
struct CancelPoseCalibration {};

/// A Physique, CuffSettings or AlarmOptions replaces the one in force.
using Request = std::variant<StartCuff, StopCuff, StartArmRaise, CancelArmRaise, StartPoseCalibration,
                             ConfirmPose, CancelPoseCalibration, Physique, CuffSettings, AlarmOptions>;

} // namespace pulseward
