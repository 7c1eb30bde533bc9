#include "algorithms/signal/pressure_method.h"

namespace pulseward {

std::string_view nameOf(PressureMethod method) {
    switch (method) {
    case PressureMethod::FingerCuff:
        return "finger_cuff";
    case PressureMethod::Tonometer:
        return "tonometer";
    case PressureMethod::Timing:
        break;
    }
    return "timing";
}

std::optional<PressureMethod> pressureMethodNamed(std::string_view name) {
    for (const PressureMethod method : kPressureMethods) {
        if (nameOf(method) == name) {
            return method;
        }
    }
    return std::nullopt;
}

Text titleOf(PressureMethod method) {
    switch (method) {
    case PressureMethod::FingerCuff:
        return PULSEWARD_TEXT("Finger cuff");
    case PressureMethod::Tonometer:
        return PULSEWARD_TEXT("Tonometer");
    case PressureMethod::Timing:
        break;
    }
    return PULSEWARD_TEXT("Pulse timing");
}

} // namespace pulseward
