#pragma once

#include "algorithms/signal/units.h"

namespace pulseward {

/// What can be set for one patient besides the limits. Asystole, fibrillation and loss of pulse cannot be
/// changed.
struct AlarmOptions {
    /// Per minute: 20 to 60, 100 to 250, and 80 to 200.
    double bradycardiaBelow = 40.0;
    double tachycardiaAbove = 140.0;
    double vtachAbove = 100.0;
    /// 20 to 30 s.
    Duration apneaAfter = 20s;
    /// How far the upper limits rise while the patient walks: 0.1 to 0.3, and 0 to 0.5.
    double walkingPressureRise = 0.2;
    double walkingHeartRateRise = 0.3;
    /// 1 to 8 h.
    Duration immobileAfter = 4h;
    bool onApnea = true;
    bool onFall = true;
    bool onConvulsion = true;
    bool onImmobility = true;
    bool onGettingUp = false;
    bool onLyingDown = false;

    bool operator==(const AlarmOptions&) const = default;
};

} // namespace pulseward
