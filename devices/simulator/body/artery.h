#pragma once

#include "algorithms/signal/units.h"

namespace pulseward {

// An artery's wall stiffens as it stretches: its compliance falls exponentially with the pressure across it.
// That one law gives both the speed of the pulse and the swelling of the vessel.

/// As a share of that at 90 mmHg.
double relativeCompliance(Pressure pressure);

/// How long the pulse needs at `pressure` for a path that takes `atReference` at 90 mmHg. By Bramwell and
/// Hill, this goes with the square root of the compliance.
Duration transitTime(Duration atReference, Pressure pressure);

/// The vessel's volume above that at 90 mmHg, in units of its swing between 75 and 120 mmHg.
double distension(Pressure transmural);

} // namespace pulseward
