#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/limits.h"
#include "algorithms/motion/motion_state.h"

namespace pulseward {

/// Why movement holds an alarm. Expired: the movement goes on, but has had all the time that it may.
enum class MotionHold { None, Walking, Convulsing, Falling, Expired };

constexpr bool isHolding(MotionHold hold) {
    return hold != MotionHold::None && hold != MotionHold::Expired;
}

/// The reason for holding the alarm called `title`.
Phrase heldByMotionReason(Text title, MotionHold hold);

/// What the limits on each side of one vital sign are multiplied by.
struct LimitShift {
    double low = 1.0;
    double high = 1.0;

    /// No limit leaves the range in which it could be set.
    VitalLimits appliedTo(VitalLimits limits, Vital vital) const;
};

/// How activity and posture move the limits and hold the alarms.
class MotionRules {
public:
    /// Call once a second.
    void update(const MotionState& motion, Instant now);

    /// Stays true through a short halt, while the numbers settle.
    bool isWalking() const { return walking_; }
    LimitShift shiftOf(Vital vital, const AlarmOptions& options) const;
    MotionHold holdOnLimits(Vital vital) const;
    MotionHold holdOnPoorSignal(Vital vital) const;

private:
    /// A stretch of movement, with its pauses. Only a real rest ends it.
    struct Bout {
        std::optional<Instant> start;
        Instant last;

        void observe(bool moving, Instant now);
        bool hasLasted(Duration duration, Instant now) const { return start && now - *start >= duration; }
    };

    MotionHold hold(bool spoiltByWalking) const;

    Instant now_;
    Activity activity_ = Activity::Unknown;
    std::optional<Instant> lastStep_;
    bool walking_ = false;
    bool justRose_ = false;
    /// Walking and violent movement share one bout, so that they cannot take turns to hold an alarm.
    Bout anyBout_;
    Bout violentBout_;
};

} // namespace pulseward
