#pragma once

#include "algorithms/signal/units.h"

namespace pulseward {

/// What a finger cuff is to do. The default vents it. It is sent each tick, and a sensor that has had none
/// for kCuffVentsAfterSilence vents by itself.
struct FingerCuffCommand {
    /// Whether each chamber's valve joins it to the pumps. If not, the chamber is open to the air.
    bool cuff = false;
    bool sleeve = false;
    /// What the sensor's own regulator holds the joined chambers at.
    Pressure level{};
    /// The oscillating pump adds a sine of this size, peak to peak. Its phase runs on when the rate changes.
    Pressure swing{};
    double swingHz = 0.0;

    bool vents() const { return !cuff && !sleeve; }
    bool operator==(const FingerCuffCommand&) const = default;
};

constexpr Pressure kHighestFingerPressure = 300_mmHg;

} // namespace pulseward
