#pragma once

#include "algorithms/pressure/physique.h"
#include "algorithms/signal/units.h"

namespace pulseward {

/// A guess at SYS before any cuff reading, good to 15 mmHg at best. It is only for planCycle(), and must
/// never be shown or alarmed on.
Pressure roughSystolic(const Physique& physique, std::optional<Duration> pat);

/// How fast and how far the cuff is to go. Rates are in mmHg/s.
struct CyclePlan {
    double inflationRate = 0.0;
    double bleedRate = 0.0;
    /// Where the inflation gives up if it has found nothing.
    Pressure target;
};

CyclePlan planCycle(Pressure expectedSys, std::optional<double> heartRate);

} // namespace pulseward
