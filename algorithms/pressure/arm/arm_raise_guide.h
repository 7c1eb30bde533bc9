#pragma once

#include "algorithms/pressure/arm/arm_status.h"
#include "algorithms/pressure/arm/arm_tracker.h"

namespace pulseward {

/// Leads a patient through letting the arm hang, raising it and lowering it, and reports what that measured.
class ArmRaiseGuide {
public:
    void start(Instant now);
    void cancel(Phrase why);

    /// Call it each tick.
    void update(Instant now, ArmTracker& arm);
    /// A slope that an arm movement has shown.
    void add(const SlopeEvidence& slope);

    const ArmStatus& status() const { return status_; }

private:
    void ask(ArmPrompt prompt, Instant now);
    bool isInPosition(Instant now, const ArmTracker& arm) const;
    void finish();

    ArmStatus status_;
    Instant askedAt_;
    Instant inPositionSince_;
    /// The wrist's height in the pose before.
    double heightBeforeM_ = 0.0;
    std::optional<SlopeEvidence> measured_;
};

} // namespace pulseward
