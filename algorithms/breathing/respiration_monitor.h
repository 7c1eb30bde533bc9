#pragma once

#include "algorithms/breathing/breath_counter.h"
#include "algorithms/breathing/derived_respiration.h"
#include "algorithms/signal/recent.h"

namespace pulseward {

/// The respiration rate, from RESP, else from the chest impedance Z, else from the ECG and the pulse.
class RespirationMonitor {
public:
    explicit RespirationMonitor(const Channels& channels);

    void process(const Tick& tick, std::span<const Beat> newBeats, std::span<const Pulse> newPulses);
    /// In /min. Zero means that a live chest channel has shown no breath for 20 s.
    Reading rate() const;
    /// Only from a chest channel that is live and readable: a derived rate cannot show an apnea.
    std::optional<Duration> sinceLastBreath() const;
    /// Whether there is a chest channel and none has a signal.
    bool isChestLeadOff() const;

private:
    /// The usual interval of the latest beats or pulses.
    class Rhythm {
    public:
        void add(Instant time);
        std::optional<Duration> period(Instant now) const;

    private:
        Recent<5> intervals_;
        std::optional<Instant> last_;
        std::optional<Duration> period_;
    };

    std::optional<Reading> chestRate() const;

    /// In order of preference.
    std::vector<BreathCounter> counters_;
    Rhythm beats_;
    Rhythm pulses_;
    DerivedRespiration derived_;
    Reading derivedRate_ = Absence::Learning;
    std::int64_t ticks_ = 0;
};

} // namespace pulseward
