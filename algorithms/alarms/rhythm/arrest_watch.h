#pragma once

#include "algorithms/alarms/rhythm/rhythm_evidence.h"
#include "algorithms/alarms/rhythm/rhythm_verdict.h"

namespace pulseward {

/// Checks an asystole or a fibrillation in the ECG against the pulse.
class ArrestWatch {
public:
    explicit ArrestWatch(AlarmKind kind) : kind_(kind) {}

    /// `onset` is present while the ECG shows the arrest. An ECG that `looksDetached` is exactly flat.
    RhythmVerdict judge(const RhythmEvidence& evidence, std::optional<Instant> onset, bool looksDetached);

private:
    Phrase soundedReason(bool pulseGoesOn) const;

    AlarmKind kind_;
    std::optional<Instant> heldSince_;
    bool sounded_ = false;
};

} // namespace pulseward
