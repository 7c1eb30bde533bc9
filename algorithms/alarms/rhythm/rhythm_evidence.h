#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/rhythm/pulse_witness.h"
#include "algorithms/ecg/beat.h"

namespace pulseward {

/// Everything that the rhythm alarms are judged by, at one tick.
struct RhythmEvidence {
    Instant now;
    AlarmOptions options;
    bool walking = false;
    /// Those of the last half minute.
    std::deque<Beat> beats;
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
};

inline Phrase heldByPulseReason(Text what, const PulseTrain& train) {
    return {PULSEWARD_TEXT("%1 held: pulse %2 in %3"),
            {std::move(what), Measure{train.rate, Quantity::PerMinute}, train.channel}};
}

} // namespace pulseward
