#pragma once

#include "algorithms/alarms/limits.h"
#include "algorithms/alarms/occurrences.h"

namespace pulseward {

/// Keeps one number of the latest cuff reading in alarm, on one side, until something contradicts it.
class CuffWatch {
public:
    explicit CuffWatch(Side side) : side_(side) {}

    /// Replaces the reading before it.
    void check(Vital vital, double value, const VitalLimits& limits, Instant now);
    /// Call once a second, with the same pressure as the monitor shows it, if it does.
    void observe(std::optional<double> shown, const VitalLimits& limits, Instant now);

    std::optional<Condition> condition() const;

private:
    /// Lowers the priority, to no more than `highest`, and to what the limits call for.
    void grade(const VitalLimits& limits, Priority highest);

    Side side_;
    std::optional<Priority> priority_;
    Breach breach_;
    Instant checked_;
    Instant lastUncontradicted_;
};

} // namespace pulseward
