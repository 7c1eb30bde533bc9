#pragma once

#include "algorithms/ecg/beat.h"
#include "algorithms/signal/history.h"

#include <optional>

namespace pulseward {

/// The mean rate of the last few beats. It falls while a beat is overdue, and is 0 after 4 s without one.
class HeartRateMeter {
public:
    /// Forgets the beats so far: what the heart did up to `now` was not seen.
    void restart(Instant now);
    /// Some signal was lost at `now`, and a beat may have been lost with it.
    void noteGap(Instant now) { lastGap_ = now; }
    Instant lastGap() const { return lastGap_; }
    void addBeat(const Beat& beat);

    /// Per minute, or nothing if too little has been seen. `settled` is the time up to which beats are known.
    std::optional<double> rate(Instant now, Instant settled) const;

private:
    /// The beats that have an interval. One that follows a gap has none: a beat may have been lost in it.
    History<Beat> beats_{16};
    Instant watchedSince_;
    Instant lastBeat_;
    Instant lastGap_;
};

} // namespace pulseward
