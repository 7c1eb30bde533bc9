#pragma once

#include "algorithms/alarms/limits.h"
#include "algorithms/alarms/rhythm/rhythm_evidence.h"
#include "algorithms/alarms/rhythm/rhythm_verdict.h"

namespace pulseward {

/// Finds an extreme bradycardia or tachycardia, and checks it against the pulse.
class RateWatch {
public:
    explicit RateWatch(Side side) : side_(side) {}

    RhythmVerdict judge(const RhythmEvidence& evidence);

private:
    double limitOf(const RhythmEvidence& evidence) const;
    std::optional<PulseTrain> normalPulse(const RhythmEvidence& evidence, Instant since) const;

    Side side_;
    std::optional<Instant> onset_;
    std::optional<Instant> heldSince_;
    bool sounded_ = false;
};

} // namespace pulseward
