#pragma once

#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/vitals.h"

#include <deque>

namespace pulseward {

/// Body temperature from the first TEMP channel: the median of its last few seconds.
class Thermometer {
public:
    explicit Thermometer(const Channels& channels);

    void process(const Tick& tick);
    Reading temperature() const;

private:
    struct Sample {
        Instant time;
        double celsius = 0.0;
    };

    std::optional<std::size_t> channel_;
    Duration samplePeriod_{};
    /// One for each tick that held a sample.
    std::deque<Sample> recent_;
    Instant now_;
};

} // namespace pulseward
