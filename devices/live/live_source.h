#pragma once

#include "devices/sensor_address.h"
#include "devices/source.h"

#include <memory>

namespace pulseward {

/// The sensors of one bed as one source. It returns at once, and connects on a thread of its own. Its
/// channels are those of the sensors that have described themselves, so at first there are none.
std::unique_ptr<Source> openSensors(const std::vector<SensorAddress>& sensors);

} // namespace pulseward
