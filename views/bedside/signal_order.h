#pragma once

#include "algorithms/alarms/alarm_signal.h"

namespace pulseward {

class Bed;

/// The bed's signals by priority. Within one, what goes on comes before what has ended, and what nobody has
/// answered before the rest. A latched one has its `end`, if the log still holds it.
std::vector<AlarmSignal> signalsInOrder(const Bed& bed);

} // namespace pulseward
