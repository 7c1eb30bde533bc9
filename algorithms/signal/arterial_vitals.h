#pragma once

#include "algorithms/signal/vitals.h"

namespace pulseward {

/// The arterial line's number that shares this one's limits, if any.
inline std::optional<Vital> arterialOf(Vital vital) {
    switch (vital) {
    case Vital::Sys:
        return Vital::ArterialSys;
    case Vital::Dia:
        return Vital::ArterialDia;
    case Vital::Map:
        return Vital::ArterialMap;
    default:
        return std::nullopt;
    }
}

} // namespace pulseward
