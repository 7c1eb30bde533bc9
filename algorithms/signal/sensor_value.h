#pragma once

#include "algorithms/signal/vitals.h"

namespace pulseward {

/// A heart rate, pulse rate, SpO2, respiration rate or temperature that a sensor worked out itself.
struct SensorValue {
    Vital vital = Vital::HeartRate;
    /// Or why the sensor has none.
    Reading reading{};
    /// How long it stands if no other follows.
    Duration validFor{};
    /// A single measurement, whose lapse is no fault.
    bool spot = false;

    bool operator==(const SensorValue&) const = default;
};

} // namespace pulseward
