#pragma once

#include "devices/simulator/sensors/sensor.h"

#include <memory>

namespace pulseward {

/// One channel of an instrument that has several, and that works all their values out together.
class Readout : public Sensor {
public:
    /// `value` must outlive it.
    Readout(std::string name, std::string unit, int rateHz, double resolution, const double& value)
        : Sensor(std::move(name), std::move(unit), rateHz, resolution), value_(value) {}

    double measure(const BodyState& /*body*/) override { return value_; }

private:
    const double& value_;
};

using Readouts = std::vector<std::unique_ptr<Sensor>>;

} // namespace pulseward
