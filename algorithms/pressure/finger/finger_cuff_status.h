#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/signal/phrase.h"

#include <memory>

namespace pulseward {

enum class FingerPhase { Waiting, CalibratingDiastolic, CalibratingSystolic, Monitoring, Resting };

/// The height of one pulse of the photocell, in mV, against the pressure on the finger.
struct FingerEnvelopePoint {
    Pressure pressure;
    double height = 0.0;
};

/// One occlusive calibration.
struct FingerEnvelope {
    Instant start;
    /// With both chambers filling, and then with the cuff alone.
    std::vector<FingerEnvelopePoint> diastolic{};
    std::vector<FingerEnvelopePoint> systolic{};
    /// Once it has succeeded.
    std::optional<CuffReading> reading{};
};

struct FingerCuffStatus {
    FingerPhase phase = FingerPhase::Waiting;
    /// False for a recording, whose finger cuff is only watched.
    bool canCommand = false;
    /// Without the sine. Absent while its samples are missing.
    std::optional<Pressure> pressure{};
    /// The sine's rate, while there is one.
    std::optional<double> inducedPerMinute{};
    /// Why the calibration under way was started.
    std::optional<Phrase> why{};
    std::optional<Instant> nextCalibration{};
    /// What has gone wrong, and what to do about it.
    std::optional<Phrase> fault{};
    /// The calibration under way, as far as it has come, or else the last. Null before the first.
    std::shared_ptr<const FingerEnvelope> envelope{};
};

} // namespace pulseward
