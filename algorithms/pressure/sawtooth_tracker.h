#pragma once

#include "algorithms/signal/memo.h"
#include "algorithms/signal/recent.h"
#include "algorithms/signal/units.h"

#include <vector>

namespace pulseward {

/// Some monitors buffer the optical pulse, so that its delay creeps up and then drops back, about every
/// 80 s. This finds that sawtooth in the arrival times. It weighs "there is none" against each possible
/// time of the last drop, and under each follows the patient's own timing with a Kalman filter.
class SawtoothTracker {
public:
    /// `arrival` may be timed at any fixed point of the pulse; `pat` is timed at its foot.
    void add(Instant time, Duration arrival, Duration pat);

    /// The delay that the monitor added at a time in the last few minutes, by all that is known now.
    Duration delayAt(Instant time) const;
    /// The probability that there is a sawtooth.
    double presence() const { return odds_ / (1.0 + odds_); }

    /// Keeps whether there is a sawtooth. Where it stands has to be found again.
    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    static constexpr std::size_t kDropsKept = 4;

    struct Hypothesis {
        double weight = 1.0;
        double levelMs = 0.0;
        double variance = 0.0;
        /// The latest first.
        std::array<Instant, kDropsKept> drops{};

        double delayMsAt(Instant time) const;
    };

    void begin(Instant time, double arrivalMs);
    void addDrop(Instant time, Duration step);
    void weigh(Instant time, double arrivalMs, Duration step);

    Hypothesis none_;
    /// Their weights add up to 1.
    std::vector<Hypothesis> teeth_;
    double odds_ = 0.0; ///< Of a sawtooth against none.
    Recent<31> changesMs_;
    double lastMs_ = 0.0;
    Instant lastTime_;
};

} // namespace pulseward
