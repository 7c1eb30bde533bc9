#pragma once

#include "algorithms/pressure/pulse_averager.h"
#include "algorithms/pressure/slope_evidence.h"
#include "algorithms/signal/memo.h"

#include <array>

namespace pulseward {

/// How the logarithm of a pressure moves with the pulse in the population, before any patient is known.
struct PopulationPrior {
    double perMs = 0.0;
    double perFullness = 0.0;
    double perLogHeight = 0.0;
};

// Fitted on intensive-care recordings; see docs/pressure.md.
constexpr PopulationPrior kSystolicPrior{-0.0056, 1.35, -0.33};
constexpr PopulationPrior kDiastolicPrior{-0.0048, 1.75, -0.42};

/// Those were fitted on arrival time, where the pre-ejection period's own changes flatten the slope. For
/// transit time it is steeper: arteries that stiffen by 1.7 % a mmHg give about −0.008 a ms (Bramwell-Hill).
constexpr PopulationPrior forTransitTime(PopulationPrior prior) {
    constexpr double kSteeper = 1.4;
    prior.perMs *= kSteeper;
    return prior;
}

struct UncertainPressure {
    Pressure value;
    Pressure sd;
};

/// One patient's relation between the pulse and one pressure, with its uncertainty: a Kalman filter on
///   log(pressure) = level + slopes · (features now − features at the last cuff reading).
class PressureRelation {
public:
    explicit PressureRelation(const PopulationPrior& prior);

    bool isCalibrated() const { return anchor_.has_value(); }

    /// Learns the level from a reading and, from how far off the prediction was, the slopes. `features`
    /// compare with the last anchor, and `nextAnchor` is the same pulses as they were measured.
    void calibrate(Instant time, UncertainPressure reading, const PulseFeatures& features,
                   const PulseFeatures& nextAnchor);
    /// Learns from a slope measured at a mean pressure of `map`.
    void learn(const SlopeEvidence& slope, Pressure map);
    /// Keeps the slopes, for when timing from before can no longer be compared with timing now.
    void forgetLevel() { anchor_.reset(); }

    /// Only once calibrated.
    UncertainPressure predict(Instant time, const PulseFeatures& features) const;
    /// The features at the last cuff reading. Only once calibrated.
    const PulseFeatures& anchor() const { return *anchor_; }

    void save(Memo& memo, const std::string& name) const;
    /// It comes back less sure for the time away, and without its level if that reading is too old.
    void restore(const Memo& memo, const std::string& name);

private:
    static constexpr std::size_t kStates = 4;
    using Terms = std::array<double, kStates>;

    void observe(std::size_t index, double value, double variance);
    Terms termsOf(const PulseFeatures& features) const;
    double timingVariance(const PulseFeatures& features) const;

    PopulationPrior prior_;
    /// The level, then a slope for each feature.
    Terms state_{};
    std::array<double, kStates * kStates> covariance_{};
    std::optional<PulseFeatures> anchor_;
    Instant anchorTime_;
};

} // namespace pulseward
