#pragma once

#include "algorithms/pulse/oximeter_curve.h"
#include "devices/simulator/sensors/sensor.h"

#include <memory>

namespace pulseward {

/// The simulated probe has the default calibration, so that its recordings read the same as it does live.
constexpr OximeterCurve kSimulatedOximeterCurve;

/// ECG leads II and V5, the red and infrared light of a finger probe, breathing and temperature.
std::vector<std::unique_ptr<Sensor>> makeBedsideSensors(std::uint64_t seed, double mainsHz);

/// The impedance across the chest, as the channel Z.
std::unique_ptr<Sensor> makeImpedanceLead(std::uint64_t seed, double mainsHz);

/// The true radial pressure, free of noise.
std::unique_ptr<Sensor> makeArterialLine();

} // namespace pulseward
