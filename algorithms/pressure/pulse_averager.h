#pragma once

#include "algorithms/pressure/pulse_arrival_timer.h"
#include "algorithms/pressure/sawtooth_tracker.h"

namespace pulseward {

/// What the pulses of some seconds say about pressure. Only changes in these have a meaning.
struct PulseFeatures {
    /// From the R wave to the upper half of the upstroke, which follows pressure better than the foot does.
    Duration timing{};
    /// The standard error of `timing`.
    Duration timingError{};
    std::optional<double> fullness{};
    double logHeight = 0.0;
    std::size_t beats = 0;
};

/// Keeps the last minutes of beats that are fit for timing, and averages any stretch of them.
class PulseAverager {
public:
    static constexpr Duration kKept = 200s;

    void add(const PulseArrival& arrival);

    /// Nothing if no beat lies in the stretch.
    std::optional<PulseFeatures> average(Instant from, Instant to) const;
    /// When the last fit beat was.
    std::optional<Instant> latest() const;
    double sawtoothPresence() const { return sawtooth_.presence(); }

private:
    struct Entry {
        Instant time;
        Duration timing;
        std::optional<double> fullness;
        double logHeight;
    };

    std::deque<Entry> entries_;
    SawtoothTracker sawtooth_;
    Recent<9> intervals_;
    bool lastWasFit_ = false;
};

} // namespace pulseward
