#pragma once

#include "algorithms/motion/motion_state.h"
#include "algorithms/signal/vitals.h"

namespace pulseward {

/// Turns each number that movement has corrupted into dashes with that reason. A clean number stays.
void withholdCorrupted(Vitals& vitals, const MotionState& motion);

/// Whether the patient moves so violently that every signal but the temperature is noise.
constexpr bool isViolent(Activity activity) {
    return activity == Activity::Convulsing || activity == Activity::Falling;
}

} // namespace pulseward
