#pragma once

#include "algorithms/signal/phrase.h"

#include <array>
#include <optional>
#include <string_view>

namespace pulseward {

/// How the non-invasive continuous pressure is measured.
enum class PressureMethod { Timing, FingerCuff, Tonometer };

/// The most direct first, which is the order of preference unless a clinician chooses.
inline constexpr std::array kPressureMethods{PressureMethod::FingerCuff, PressureMethod::Tonometer,
                                             PressureMethod::Timing};

/// As files hold it, such as "finger_cuff".
std::string_view nameOf(PressureMethod method);
std::optional<PressureMethod> pressureMethodNamed(std::string_view name);
/// As people read it, such as "Finger cuff".
Text titleOf(PressureMethod method);

} // namespace pulseward
