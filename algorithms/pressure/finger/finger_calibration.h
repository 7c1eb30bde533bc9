#pragma once

#include "algorithms/pressure/finger/finger_envelope.h"

namespace pulseward {

/// In the order in which they follow each other.
enum class FingerStage {
    Unknown,   ///< There is pressure on the finger, but no whole calibration led up to it.
    Vented,    ///< Both chambers are empty.
    Diastolic, ///< Both are filling.
    Systolic,  ///< The cuff alone is filling.
    Blanching, ///< The sleeve alone presses all blood out.
    Holding,   ///< The sleeve has eased off: two levels for the gains, and then the watch.
};

/// From the start of Holding, the sleeve stays this much higher for one step, and at its level for another.
constexpr Pressure kFingerGainRise = 15_mmHg;
constexpr Duration kFingerGainStep = 7s;

/// Follows an occlusive calibration. It tells the stages by the chambers' pressures and not by what was
/// commanded, so a recording gives the same result as the live sensor.
class FingerCalibration {
public:
    explicit FingerCalibration(double rateHz) : heights_(rateHz) {}

    /// `beat` is the time from one pulse to the next. A missing sample ends the calibration.
    void add(const FingerSample& sample, Duration beat);
    /// Adds the result to the envelope.
    void complete(const CuffReading& reading);

    FingerStage stage() const { return stage_; }
    Instant stageStart() const { return stageStart_; }
    /// Each is there once it has been found in the calibration that began last.
    std::optional<Pressure> diastolic() const { return diastolic_; }
    std::optional<Pressure> systolic() const { return systolic_; }
    /// The absorbance of the blanched finger. Meaningful while Holding.
    double bloodless() const { return bloodless_; }
    const std::shared_ptr<const FingerEnvelope>& envelope() const { return envelope_; }

private:
    FingerStage stageAt(const FingerSample& sample) const;
    void enter(FingerStage stage, const FingerSample& sample);
    void addPoint(const FingerEnvelopePoint& point);

    PulseHeightGauge heights_;
    FingerStage stage_ = FingerStage::Unknown;
    Instant stageStart_;
    Instant lastPressed_;
    std::optional<Pressure> diastolic_;
    std::optional<Pressure> systolic_;
    Pressure blanchedAt_;
    double bloodless_ = 0.0;
    std::shared_ptr<const FingerEnvelope> envelope_;
};

} // namespace pulseward
