#pragma once

#include "algorithms/pulse/pulse_detector.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/vitals.h"

#include <deque>

namespace pulseward {

/// An arterial line's own numbers. They never feed the cuffless estimate.
class ArterialLine {
public:
    explicit ArterialLine(const Channels& channels);

    void process(const Tick& tick);

    /// Sets the three arterial readings.
    void report(Vitals& vitals) const;

private:
    /// From the foot of one pulse to that of the next, in mmHg.
    struct Cycle {
        Instant end;
        Duration length;
        double sys = 0.0;
        double dia = 0.0;
        double mean = 0.0;
    };

    Cycle measure(Instant from, Instant to) const;
    Reading meanWithoutPulses() const;

    std::optional<std::size_t> channel_;
    double rateHz_;
    PulseDetector detector_;
    History<double> samples_;
    std::optional<Pulse> lastPulse_;
    std::deque<Cycle> cycles_;
    Instant now_;
};

} // namespace pulseward
