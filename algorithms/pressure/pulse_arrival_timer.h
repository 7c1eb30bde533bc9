#pragma once

#include "algorithms/ecg/beat.h"
#include "algorithms/pulse/pulse.h"
#include "algorithms/signal/memo.h"

#include <deque>
#include <span>
#include <vector>

namespace pulseward {

/// A beat, and the optical pulse that it sent if one was found.
struct PulseArrival {
    Beat beat;
    std::optional<Pulse> pulse;
    /// Counts the changes of pairing. Times from two pairings cannot be compared.
    int pairing = 0;
};

/// Pairs each beat with its own pulse. Some monitors delay the pulse until after the next beat, so the pair
/// is not the nearest one but the one whose lag stays steadiest while the rhythm varies.
class PulseArrivalTimer {
public:
    /// No beat is passed on until `leastWait` after it.
    explicit PulseArrivalTimer(Duration leastWait = {}) : leastWait_(leastWait) {}

    /// The beats whose pulse has had time to arrive, in order. They are valid until the next call.
    std::span<const PulseArrival> process(Instant now, std::span<const Beat> beats,
                                          std::span<const Pulse> pulses);

    /// The usual pulse arrival time, once it is known.
    std::optional<Duration> lag() const { return lag_; }

    /// Keeps the lag, so that where two pairings are as steady, the same one is used again.
    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    const Pulse* nearestPulse(Instant time) const;
    void findLag();
    PulseArrival pair(const Beat& beat);

    Duration leastWait_;
    std::deque<Beat> waiting_;
    std::deque<Instant> pastBeats_;
    std::deque<Pulse> pulses_;
    std::optional<Duration> lag_;
    int beatsSinceSearch_ = 0;
    int doubts_ = 0;
    int pairing_ = 0;
    std::vector<PulseArrival> done_;
};

} // namespace pulseward
