#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/finger/lock_in.h"
#include "algorithms/pressure/pressure_estimate.h"

namespace pulseward {

/// What turns the finger's response into mmHg, from one calibration to the next.
///
/// Tone scales the blood and the induced pulse alike, while pressure raises one and lowers the other. So
/// their ratio tells the pressure across the wall, whatever the tone.
class FingerScale {
public:
    /// The stiffening to assume before one is measured.
    static constexpr double kUsualStiffening = 0.02;

    struct Measurements {
        CuffReading occlusion;
        double bloodless = 0.0;
        /// With the sleeve kFingerGainRise higher, and then at its level.
        InducedResponse raised;
        InducedResponse held;
        PulseReach reach;
    };

    /// Each occlusion reads only a few beats, so a recent `earlier` scale that agrees has its say too.
    /// Nothing if the measurements make no sense.
    static std::optional<FingerScale> from(const Measurements& measured,
                                           const std::optional<FingerScale>& earlier);

    /// Nothing if the light shows no blood, as when the finger is out.
    std::optional<Pressure> mean(const InducedResponse& response) const;
    /// `noise` is the standard deviation of the compliance, as a share of it.
    EstimatedPressure pressure(Pressure mean, const PulseReach& reach, double noise) const;
    /// The sleeve's level that gives the wall the load that it had at the calibration.
    Pressure sleeveFor(Pressure mean) const { return held_.sleeve + (mean - mean_); }
    double stiffening() const { return stiffening_; }
    /// Whether a recent earlier scale told otherwise.
    bool isDisputed() const { return isDisputed_; }

private:
    double gains() const;

    Instant time_;
    double bloodless_ = 0.0;
    InducedResponse held_;
    double stiffening_ = kUsualStiffening;
    bool isDisputed_ = false;
    Pressure mean_;
    /// The true pulse pressure for each mmHg that the induced pulse makes of it.
    double factor_ = 1.0;
    /// Of the mean and the factor, row by row.
    std::array<double, 4> covariance_{};
};

} // namespace pulseward
