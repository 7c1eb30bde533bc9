#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/duplicates.h"
#include "algorithms/alarms/motion_alarms.h"
#include "algorithms/alarms/technical_alarms.h"
#include "algorithms/alarms/vital_alarms.h"

namespace pulseward {

/// Raises, holds and ends the alarms, on signal time. Each occurrence is added to `events` when it starts,
/// and again with its `end` when it ends.
class AlarmMonitor {
public:
    explicit AlarmMonitor(const Limits& limits, const AlarmOptions& options = {});

    /// A vital sign whose new limits are not valid keeps those it had, at first the defaults.
    void setLimits(const Limits& limits);
    /// Options that are not valid are ignored.
    void setOptions(const AlarmOptions& options);
    /// The limits as set, but for those that have adapted, or that walking or rising has moved.
    const Limits& limitsInForce() const { return inForce_; }

    /// Call once for each second. It allocates nothing while nothing is wrong.
    void update(const AlarmInputs& inputs, std::vector<Alarm>& events);
    /// Checks a cuff reading against the limits, with no delay. One older than the last is ignored.
    void check(const CuffReading& reading, Instant now, std::vector<Alarm>& events);
    /// Says what the rhythm monitor finds of one of its kinds. Call for each of them, each tick.
    void report(AlarmKind kind, const std::optional<Condition>& condition, Instant now,
                std::vector<Alarm>& events);

    /// The most urgent first, each with its latest value and reason.
    const std::vector<Alarm>& active() const { return occurrences_.active(); }

private:
    void watch(const AlarmInputs& inputs, std::vector<Alarm>& events);
    void reportLimitAlarms(Instant now, std::vector<Alarm>& events);
    void reportMotionAlarms(Instant now, std::vector<Alarm>& events);
    void reportUnlessHeld(AlarmKind kind, std::optional<Condition> condition, MotionHold hold, Instant now,
                          std::vector<Alarm>& events);
    std::optional<Condition> apnea(const AlarmInputs& inputs) const;

    Limits set_ = defaultLimits();
    Limits inForce_;
    AlarmOptions options_;
    std::vector<VitalAlarms> vitals_;
    MotionRules rules_;
    MotionAlarms motion_;
    TechnicalAlarms technical_;
    Duplicates duplicates_;
    Occurrences occurrences_;
    std::optional<Instant> latestCuffReading_;
    Duration heldByCuffFor_{};
};

} // namespace pulseward
