#pragma once

#include "algorithms/signal/vitals.h"

namespace pulseward {

/// The vital sign whose limits apply to a breach.
constexpr Vital limitedBy(Vital vital) {
    switch (vital) {
    case Vital::PulseRate:
        return Vital::HeartRate;
    case Vital::ArterialSys:
        return Vital::Sys;
    case Vital::ArterialDia:
        return Vital::Dia;
    case Vital::ArterialMap:
        return Vital::Map;
    default:
        return vital;
    }
}

} // namespace pulseward
