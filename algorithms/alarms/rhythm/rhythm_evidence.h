#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/rhythm/beat_log.h"
#include "algorithms/alarms/rhythm/pulse_witness.h"

namespace pulseward {

/// Everything that the rhythm alarms are judged by, at one tick.
struct RhythmEvidence {
    Instant now;
    AlarmOptions options;
    bool walking = false;
    BeatLog beats;
    std::vector<PulseWitness> pulses;

    /// A significant pulse since `onset` whose rate has changed by no more than `share`.
    std::optional<PulseTrain> steadyPulseSince(Instant onset, double share) const {
        for (const PulseWitness& witness : pulses) {
            if (auto train = witness.trainSince(onset); train && train->departure <= share) {
                return train;
            }
        }
        return std::nullopt;
    }

    Instant lastCleanPulse() const {
        Instant last;
        for (const PulseWitness& witness : pulses) {
            last = std::max(last, witness.lastCleanPulse());
        }
        return last;
    }
};

} // namespace pulseward
