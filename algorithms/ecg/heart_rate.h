#pragma once

#include "algorithms/signal/history.h"
#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

/// The mean rate of the last few beats. It falls while a beat is overdue, and is 0 after 4 s without one.
class HeartRateMeter {
public:
    /// Forgets the beats so far: what the heart did up to `now` was not seen.
    void restart(Instant now);
    void addBeat(Instant time);

    /// Per minute, or nothing if too little has been seen. `settled` is the time up to which beats are known.
    std::optional<double> rate(Instant now, Instant settled) const;

private:
    History<Instant> beats_{32};
    std::int64_t first_ = 0; ///< The first beat since the last restart.
    Instant watchedSince_;
};

} // namespace pulseward
