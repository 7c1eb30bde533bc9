#pragma once

// What a person can ask of the engine.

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

/// A Physique or CuffSettings replaces the one in force.
using Request = std::variant<StartCuff, StopCuff, StartArmRaise, CancelArmRaise, Physique, CuffSettings>;

} // namespace pulseward
