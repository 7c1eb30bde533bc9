#pragma once

#include "algorithms/alarms/occurrences.h"
#include "devices/live/live_sensor.h"

#include <map>

namespace pulseward {

/// The technical alarms about a live bed's sensors: silence, a low battery, and that there is none.
class SensorAlarms {
public:
    /// Adds what starts or ends to `events`.
    void update(const std::vector<SensorHealth>& sensors, Instant now, std::vector<Alarm>& events);
    /// The occurrences that have not ended, each with its latest reason.
    std::vector<Alarm> active() const;

private:
    std::map<SensorId, Occurrences> bySensor_;
    Occurrences ofBed_;
};

} // namespace pulseward
