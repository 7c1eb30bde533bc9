#pragma once

#include "algorithms/alarms/rhythm/rhythm_evidence.h"
#include "algorithms/alarms/rhythm/rhythm_verdict.h"
#include "algorithms/alarms/rhythm/ventricular_run.h"

namespace pulseward {

/// Finds a ventricular tachycardia, and grades it by the pulse.
class VtachWatch {
public:
    RhythmVerdict judge(const RhythmEvidence& evidence);

private:
    void follow(const RhythmEvidence& evidence);
    bool hasLostItsPulse(const RhythmEvidence& evidence, Instant onset) const;

    /// The latest that was found, with the first beat of the whole episode.
    std::optional<VentricularRun> run_;
    Instant lastBeatSeen_;
    std::optional<Instant> lastSteadyPulse_;
    std::optional<Priority> sounded_;
};

} // namespace pulseward
