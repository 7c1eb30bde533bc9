#pragma once

#include "algorithms/signal/vitals.h"

namespace pulseward {

struct EstimatedPressure {
    Pressure sys;
    Pressure dia;
    Pressure map;
    Pressure sysSd;
    Pressure diaSd;
    /// How far pulse timing has moved since the last cuff reading, as a share of what it was.
    double timingChange = 0.0;
};

/// With both set, there is an estimate that is too uncertain to show; it may still raise an alarm.
struct PressureEstimate {
    std::optional<EstimatedPressure> value{};
    std::optional<Absence> absence{};

    /// Sets the continuous pressure's readings.
    void report(Vitals& vitals) const {
        if (absence) {
            vitals[Vital::Sys] = vitals[Vital::Dia] = vitals[Vital::Map] = *absence;
            return;
        }
        vitals[Vital::Sys] = value->sys.mmHg;
        vitals[Vital::Dia] = value->dia.mmHg;
        vitals[Vital::Map] = value->map.mmHg;
        vitals.sysSd = value->sysSd;
        vitals.diaSd = value->diaSd;
    }
};

} // namespace pulseward
