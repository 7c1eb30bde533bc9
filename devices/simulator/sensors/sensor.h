#pragma once

#include "algorithms/signal/channel.h"
#include "devices/simulator/body/body.h"

namespace pulseward {

/// The body's step at which a sample is taken: the last one that is not after it.
constexpr std::int64_t stepOfSample(std::int64_t sample, int rateHz) {
    return sample * kBodyRateHz / rateHz;
}

/// Observes the body and yields one channel, with the faults of a real instrument.
class Sensor {
public:
    virtual ~Sensor() = default;

    const Channel& channel() const { return channel_; }

    /// Called once for each sample, in order. The caller rounds the result to the channel's resolution.
    virtual double measure(const BodyState& body) = 0;

protected:
    /// Only at a rate that divides kBodyRateHz does measure() see the body at the very time of each sample.
    Sensor(std::string name, std::string unit, int rateHz, double resolution)
        : channel_(namedChannel(std::move(name), std::move(unit), rateHz)) {
        channel_.resolution = resolution;
    }

private:
    Channel channel_;
};

} // namespace pulseward
