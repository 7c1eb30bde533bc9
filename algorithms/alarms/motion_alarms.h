#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/occurrences.h"
#include "algorithms/motion/motion_state.h"

namespace pulseward {

/// The alarms about what the patient does: a fall, a convulsion, not turning, getting up and lying down.
class MotionAlarms {
public:
    /// Call once a second.
    void update(const MotionState& motion, const AlarmOptions& options, Instant now);

    std::optional<Condition> fall() const;
    /// Whether this second brought another fall, or found the patient still down. Either must sound afresh.
    bool fallIsNews() const { return fallIsNews_; }
    std::optional<Condition> convulsion() const;
    std::optional<Condition> immobility() const;
    std::optional<Condition> gotUp() const;
    std::optional<Condition> layDown() const;

private:
    bool isStillDown() const;
    bool isLatestChange(std::optional<Instant> change, std::optional<Instant> opposite) const;

    MotionState motion_;
    AlarmOptions options_;
    Instant now_;
    /// When the last fall became known, which is some time after its impact.
    Instant fallSeen_;
    bool fallIsNews_ = false;
    Instant lastWalked_;
};

} // namespace pulseward
