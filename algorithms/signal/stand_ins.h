#pragma once

#include "algorithms/signal/sensor_value.h"

namespace pulseward {

/// Keeps the numbers that sensors work out themselves, and puts them where the engine has none of its own.
class StandIns {
public:
    /// A pressure is ignored. A number that no patient could have counts as a poor signal.
    void add(const SensorValue& value, Instant now);

    /// Fills in each vital sign that has no channel, or whose channel has no signal. During an `arrest` that
    /// the ECG shows, no heart rate stands in, nor any single measurement from the circulation.
    /// Returns the absences that were covered but not cured, which the technical alarms must still see.
    PerVital<std::optional<Absence>> fillIn(Vitals& vitals, bool arrest) const;

private:
    struct Kept {
        Reading reading;
        Instant until;
    };

    PerVital<std::optional<Kept>> continuous_;
    PerVital<std::optional<Kept>> spot_;
};

} // namespace pulseward
