#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "algorithms/pressure/physique.h"

namespace pulseward {

/// A guess at SYS before any cuff reading, good to 15 mmHg at best. It is only for planCycle(), and must
/// never be shown or alarmed on.
Pressure roughSystolic(const Physique& physique, std::optional<Duration> pat);

/// How fast and how far the cuff is to go. Rates are in mmHg/s.
struct CyclePlan {
    double inflationRate = 0.0;
    double bleedRate = 0.0;
    /// Where the inflation ends if it has found nothing.
    Pressure target;
};

CyclePlan planCycle(CycleKind kind, Pressure expectedSys, std::optional<double> heartRate);

} // namespace pulseward
