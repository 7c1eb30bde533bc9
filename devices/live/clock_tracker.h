#pragma once

#include "algorithms/signal/units.h"

#include <deque>

namespace pulseward {

/// How a clock runs against the monitor's steady one.
struct ClockLine {
    /// What the two showed at one moment.
    Instant own{};
    Duration steady{};
    /// Steady seconds in one of its own.
    double pace = 1.0;

    Instant ownAt(Duration time) const { return own + (time - steady) / pace; }
    Duration steadyAt(Instant time) const { return steady + (time - own) * pace; }
};

/// Finds a sensor clock's offset and drift. A link only ever delays, so the line under the arrival times is
/// the one that the delays have spoilt least.
class ClockTracker {
public:
    /// What the sensor sampled at `own` arrived at `steady`. Returns true if the clock has slipped for good,
    /// as one without a counter does when frames are lost, and the line has been moved to it.
    bool observe(Instant own, Duration steady);

    bool isKnown() const { return !promptest_.empty(); }
    const ClockLine& line() const { return line_; }

private:
    struct Arrival {
        Instant own;
        Duration steady;

        Duration offset() const { return steady - own.time_since_epoch(); }
    };

    bool hasSlipped() const;
    double fitPace() const;

    /// The least delayed arrival of each second, oldest first.
    std::deque<Arrival> promptest_;
    ClockLine line_;
};

} // namespace pulseward
