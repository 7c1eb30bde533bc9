#pragma once

#include "algorithms/signal/channel.h"
#include "devices/simulator/body/body.h"

namespace pulseward {

/// Observes the body and yields one channel, with the faults of a real instrument.
class Sensor {
public:
    virtual ~Sensor() = default;

    const Channel& channel() const { return channel_; }

    /// Called once for each sample, in order. The caller rounds the result to the channel's resolution.
    virtual double measure(const BodyState& body) = 0;

protected:
    /// The rate must divide kBodyRateHz.
    Sensor(std::string name, std::string unit, int rateHz, double resolution)
        : channel_(namedChannel(std::move(name), std::move(unit), rateHz)) {
        channel_.resolution = resolution;
    }

private:
    Channel channel_;
};

} // namespace pulseward
