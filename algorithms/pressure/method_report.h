#pragma once

#include "algorithms/alarms/occurrences.h"
#include "algorithms/pressure/pressure_estimate.h"

namespace pulseward {

/// What a sensor that measures pressure by itself knows at one second.
struct MethodReport {
    PressureEstimate estimate{.absence = Absence::NoSensor};
    Reading pulseRate{};
    /// What someone must mend, once it has lasted long enough for an alarm.
    std::optional<Condition> trouble{};
    /// Why it wants a reading of an arm cuff, while it does.
    std::optional<Phrase> cuffRequest{};
};

} // namespace pulseward
