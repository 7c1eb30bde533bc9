#pragma once

// The plain words in which alarms name numbers and limits.

#include "algorithms/alarms/alarm.h"
#include "algorithms/alarms/limits.h"

namespace pulseward {

/// The number and where it comes from, such as "Arterial systolic".
Text subjectOf(Vital vital);

Phrase pastLimitReason(const Breach& breach, Side side);
Phrase cuffPastLimitReason(const Breach& breach, Side side);
/// Whether cuffPastLimitReason() made it.
bool quotesCuff(const Phrase& reason, Vital vital);
/// For a number that has turned to dashes.
Phrase lastPastLimitReason(const Breach& breach, Side side);
/// For an estimate too uncertain to show.
Phrase maybePastLimitReason(Vital vital, double limit, Side side);
Phrase heldByCuffReason(Vital vital);

} // namespace pulseward
