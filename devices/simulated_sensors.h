#pragma once

#include "devices/sensor_status.h"

#include <algorithm>
#include <vector>

namespace pulseward {

/// Whether a sensor says, by its model's name, that its signals are no patient's.
inline bool anyIsSimulated(const std::vector<SensorStatus>& sensors) {
    return std::ranges::any_of(sensors, [](const SensorStatus& sensor) {
        return sensor.model.contains("simulator", Qt::CaseInsensitive);
    });
}

} // namespace pulseward
