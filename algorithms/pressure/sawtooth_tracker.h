#pragma once

#include "algorithms/signal/recent.h"
#include "algorithms/signal/units.h"

#include <vector>

namespace pulseward {

/// Some monitors buffer the optical pulse, so that its delay creeps up and then drops back, about every
/// 80 s. This finds that sawtooth in the arrival times. It weighs "there is none" against each possible
/// time of the last drop, and under each follows the patient's own timing with a Kalman filter.
class SawtoothTracker {
public:
    void add(Instant time, Duration arrival);

    /// The delay that the monitor added at a time in the last few minutes, by all that is known now.
    Duration delayAt(Instant time) const;
    /// The probability that there is a sawtooth.
    double presence() const { return 1.0 - none_.weight; }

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

    void begin(Instant time, double arrivalMs, double presence);
    void addDrop(Instant time, Duration step);
    void weigh(Instant time, double arrivalMs, Duration step);

    Hypothesis none_;
    std::vector<Hypothesis> teeth_;
    Recent<31> changesMs_;
    double lastMs_ = 0.0;
    Instant lastTime_;
};

} // namespace pulseward
