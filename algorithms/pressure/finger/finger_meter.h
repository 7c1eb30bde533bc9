#pragma once

#include "algorithms/pressure/finger/finger_calibration.h"
#include "algorithms/pressure/finger/finger_scale.h"
#include "algorithms/pulse/pulse_detector.h"

#include <deque>

namespace pulseward {

/// Measures pressure from a finger cuff's signals alone. It commands nothing.
class FingerMeter {
public:
    explicit FingerMeter(double rateHz);

    /// Takes the samples of the tick that ends at `now`, and appends the two pulses of each. Returns the
    /// result of a calibration that has just ended.
    std::optional<CuffReading> process(std::span<const FingerSample> samples, Instant now,
                                       std::vector<double>& heart, std::vector<double>& induced);

    const FingerCalibration& calibration() const { return calibration_; }
    /// Whether a calibration has succeeded, and the sleeve has been held ever since.
    bool isTracking() const { return progress_ == Progress::Tracking; }
    /// Whether the gains of the calibration under way made no sense.
    bool hasFailed() const { return progress_ == Progress::Failed; }

    /// Each is there while it is tracking, and has a pulse that it can trust.
    const std::optional<EstimatedPressure>& pressure() const { return pressure_; }
    std::optional<Pressure> balancingSleeve() const;
    /// A minute, as last measured: it is kept through a calibration.
    std::optional<double> pulseRate() const;

private:
    enum class Progress { Occluding, Raised, Held, Tracking, Failed };

    void takePulses(std::span<const Pulse> pulses);
    std::optional<PulseReach> reach() const;
    std::optional<CuffReading> hold();
    std::optional<CuffReading> finishCalibration();
    void track();

    FingerCalibration calibration_;
    LockIn lockIn_;
    PulseDetector detector_;
    std::int64_t sampleCount_ = 0;
    Instant now_;
    Instant nextFit_;
    std::deque<Pulse> pulses_;
    Recent<9> intervals_;
    Progress progress_ = Progress::Occluding;
    std::optional<InducedResponse> response_;
    InducedResponse raised_;
    std::optional<FingerScale> scale_;
    bool wasDisputed_ = false;
    Duration usualLag_{};
    double noiseSquared_ = 0.0;
    Pressure mean_;
    PulseReach reach_;
    std::optional<EstimatedPressure> pressure_;
};

} // namespace pulseward
