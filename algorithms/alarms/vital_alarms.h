#pragma once

#include "algorithms/alarms/adaptive_limits.h"
#include "algorithms/alarms/alarm_inputs.h"
#include "algorithms/alarms/cuff_watch.h"
#include "algorithms/alarms/limit_watch.h"
#include "algorithms/alarms/motion_rules.h"
#include "algorithms/pressure/cuff_reading.h"

namespace pulseward {

/// The low and the high alarm of one vital sign, from everything that measures it.
class VitalAlarms {
public:
    /// `vital` is one of kLimitedVitals.
    explicit VitalAlarms(Vital vital);

    Vital vital() const { return vital_; }
    VitalLimits limitsInForce(const VitalLimits& set) const {
        return shift_.appliedTo(adaptive_.inForce(set), vital_);
    }

    /// Call once a second.
    void update(const AlarmInputs& inputs, const VitalLimits& set, const MotionRules& rules,
                const AlarmOptions& options);
    void check(const CuffReading& reading, const VitalLimits& set, Instant now);

    /// The most urgent that any source finds.
    std::optional<Condition> condition(Side side) const;
    /// See LimitWatch::lostNumber().
    std::optional<Vital> lostNumber() const;

private:
    struct Watches {
        explicit Watches(Side side) : nonInvasive(side), arterial(side), cuff(side) {}

        LimitWatch nonInvasive;
        LimitWatch arterial;
        CuffWatch cuff;
    };

    std::optional<Observation> observeBlanked(const BlankedPressure& blanked);

    Vital vital_;
    std::array<Watches, 2> sides_{Watches(Side::Low), Watches(Side::High)};
    AdaptiveLimits adaptive_;
    LimitShift shift_;
    /// A cuff reading is judged by what the patient was doing when it was taken.
    LimitShift shiftAtCuff_;
    /// The recent level of the number while it could be shown.
    std::optional<double> trustedLevel_;
};

} // namespace pulseward
