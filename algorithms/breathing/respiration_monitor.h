#pragma once

#include "algorithms/breathing/breath_counter.h"
#include "algorithms/ecg/beat.h"
#include "algorithms/pulse/pulse.h"
#include "algorithms/signal/channel.h"

#include <deque>

namespace pulseward {

/// The respiration rate, from the best source that is on.
class RespirationMonitor {
public:
    explicit RespirationMonitor(const Channels& channels);

    void process(const Tick& tick, std::span<const Beat> newBeats, std::span<const Pulse> newPulses);
    /// In /min. Zero means that a live chest channel has shown no breath for 20 s.
    Reading rate() const;

private:
    /// The usual interval of the latest beats or pulses.
    class Rhythm {
    public:
        void add(Instant time);
        std::optional<Duration> period(Instant now) const;

    private:
        std::deque<double> intervals_;
        std::optional<Instant> last_;
        std::optional<Duration> period_;
    };

    /// In order of preference.
    std::vector<BreathCounter> counters_;
    Rhythm beats_;
    Rhythm pulses_;
};

} // namespace pulseward
