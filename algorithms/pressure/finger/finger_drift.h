#pragma once

#include "algorithms/pressure/pressure_estimate.h"
#include "algorithms/signal/phrase.h"

#include <deque>

namespace pulseward {

/// Notices when the patient has moved too far from a finger cuff's calibration.
///
/// A change must last half a minute first. A calibration shows no number, and a real fall must be seen and
/// alarmed on before that.
class FingerDrift {
public:
    explicit FingerDrift(Instant calibratedAt) : calibratedAt_(calibratedAt) {}

    /// Call it each second that has a pressure. Gives the reason to calibrate, when there is one.
    std::optional<Phrase> observe(const EstimatedPressure& pressure, double pulseRate, bool loopIsAtItsEnd,
                                  Instant now);

private:
    struct Second {
        double sys, dia, map, pulsePressure, rate;
    };

    Instant calibratedAt_;
    std::optional<Second> first_;
    std::deque<Second> recent_;
    Duration farFor_{};
    Duration atEndFor_{};
    std::optional<Second> beforeJump_;
    Duration jumpedFor_{};
};

} // namespace pulseward
