#pragma once

#include "algorithms/alarms/limits.h"
#include "algorithms/alarms/occurrences.h"

namespace pulseward {

/// A number to check against limits.
struct Observation {
    Vital vital = Vital::HeartRate;
    double value = 0.0;
    /// Present only for an estimate too uncertain to show: the value that it may be heading for.
    std::optional<double> headingFor{};
};

/// Follows one number against the two limits on one side of it.
class LimitWatch {
public:
    explicit LimitWatch(Side side) : side_(side) {}

    /// Call once a second, with nothing while the number is dashes.
    void observe(const std::optional<Observation>& observation, const VitalLimits& limits, Instant now);
    /// Call in place of observe() while the cuff hides the number. An alarm stands, and a wait is held.
    void hold(const VitalLimits& limits, Instant now);
    /// Call after either. A number that is lost before movement has let it sound is no news yet.
    void setHeldByMotion(bool held) { announced_ = (priority_ || lost_) && (announced_ || !held); }

    std::optional<Condition> condition() const;
    /// Whether the number is past a limit, be it sounding or still waiting.
    bool isExceeded() const { return inner_.onset.has_value(); }
    /// The number that was cause for alarm when it turned to dashes, once condition() has given it up.
    std::optional<Vital> lostNumber() const;
    /// Drops what is known of a number that is now dashes, because something else has measured it.
    void forgetIfDashes();

private:
    /// A time past one limit, which a brief return does not end.
    struct Spell {
        std::optional<Instant> onset;
        int secondsInside = 0;

        void observe(bool past, Instant now);
        bool hasLasted(Duration delay, Instant now) const;
    };

    void observeDashes(const LimitPair& pair, Instant now);

    Side side_;
    Spell inner_;
    Spell outer_;
    std::optional<Priority> priority_;
    /// The latest observation past the limit that priority_ stands for, and that limit.
    Observation cause_;
    double limit_ = 0.0;
    std::optional<Instant> dashesSince_;
    bool lost_ = false;
    bool held_ = false;
    bool announced_ = false;
};

} // namespace pulseward
