#pragma once

#include "devices/simulator/sensors/sensor.h"

#include <memory>

namespace pulseward {

/// Three axes each on the chest, the upper arm and the wrist.
std::vector<std::unique_ptr<Sensor>> makeAccelerometers(std::uint64_t seed);

} // namespace pulseward
