#pragma once

#include "algorithms/alarms/occurrences.h"
#include "algorithms/alarms/rhythm/pulse_witness.h"

namespace pulseward {

/// What a watch makes of one tick.
struct RhythmVerdict {
    std::optional<Condition> alarm{};
    /// Present when the ECG has been contradicted for so long that it must be at fault.
    std::optional<Condition> checkElectrodes{};
};

inline RhythmVerdict heldVerdict(AlarmKind shown, Instant onset, const PulseTrain& train) {
    return {.alarm = Condition{
                .priority = Priority::High,
                .onset = onset,
                .reason = {PULSEWARD_TEXT("%1 held: pulse %2 in %3"),
                           {titleOf(shown), Measure{train.rate, Quantity::PerMinute}, train.channel}},
                .outcome = Outcome::Held}};
}

inline RhythmVerdict checkElectrodesVerdict(AlarmKind shown, Instant onset, const PulseTrain& train) {
    return {.checkElectrodes = Condition{
                .priority = Priority::Medium,
                .onset = onset,
                .reason = {PULSEWARD_TEXT("%1 in the ECG, but pulse %2 in %3"),
                           {titleOf(shown), Measure{train.rate, Quantity::PerMinute}, train.channel}}}};
}

} // namespace pulseward
