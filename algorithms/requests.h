#pragma once

// What a person can ask of the engine.

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "algorithms/pressure/cuff/cuff_settings.h"
#include "algorithms/pressure/finger/finger_cuff_settings.h"
#include "algorithms/pressure/physique.h"
#include "algorithms/signal/pressure_method.h"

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
enum class FingerCuffKey { Start, Calibrate, Stop };
/// Drops the tonometer's calibration, so that it asks for a cuff reading.
struct CalibrateTonometer {};
/// With no method, the most direct one that has a number is used.
struct ChoosePressure {
    std::optional<PressureMethod> method{};
};

/// A Physique, CuffSettings, FingerCuffSettings or AlarmOptions replaces the one in force.
using Request = std::variant<StartCuff, StopCuff, StartArmRaise, CancelArmRaise, StartPoseCalibration,
                             ConfirmPose, CancelPoseCalibration, Physique, CuffSettings, AlarmOptions,
                             FingerCuffKey, FingerCuffSettings, CalibrateTonometer, ChoosePressure>;

} // namespace pulseward
