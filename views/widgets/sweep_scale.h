#pragma once

#include "algorithms/alarms/limits.h"

namespace pulseward {

// Each chooses the values that a row shows, given the `extent` of its signal. Each keeps what it chose before
// for as long as that serves, because a trace that keeps changing size cannot be read.

/// For a signal whose size means nothing. A swing below `leastSwing` is not magnified.
ValueRange fitFreely(std::optional<ValueRange> before, ValueRange extent, double leastSwing);

/// In mmHg, between multiples of `step`.
ValueRange fitPressure(std::optional<ValueRange> before, ValueRange extent, double step);

/// For a fixed gain, at which the row is `span` high.
ValueRange fitBaseline(std::optional<ValueRange> before, ValueRange extent, double span);

/// One of kEcgGains, for a row that is `spanAtUnitGain` mV high at a gain of 1.
double fitEcgGain(std::optional<double> before, ValueRange extent, double spanAtUnitGain);

} // namespace pulseward
