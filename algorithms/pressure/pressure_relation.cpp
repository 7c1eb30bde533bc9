#include "algorithms/pressure/pressure_relation.h"

#include <Eigen/Core>

#include <cmath>

namespace pulseward {
namespace {

using Vector = Eigen::Map<Eigen::Vector4d>;
using ConstVector = Eigen::Map<const Eigen::Vector4d>;
using Matrix = Eigen::Map<Eigen::Matrix4d>;
using ConstMatrix = Eigen::Map<const Eigen::Matrix4d>;

enum State { Level, Timing, Fullness, Height };

/// Patients' slopes spread about the population's by this share of it.
constexpr double kTimingSpread = 0.45;
constexpr double kShapeSpread = 0.4;
/// Whatever the readings say, pressure rises as the pulse arrives sooner, within these shares of the prior.
constexpr double kLeastTimingShare = 0.3;
constexpr double kMostTimingShare = 3.5;
/// A slope measured under a cuff or in a raised arm differs from that of the whole body by about this share.
constexpr double kSlopeTransfer = 0.4;
constexpr double kSurestSlope = 0.25;
/// A patient's slopes change, so what was learned fades in about this time.
constexpr Duration kSlopeMemory = 12h;

/// Larger changes of shape and height come from the probe more than from pressure, so their effect levels
/// off.
constexpr double kFullnessRange = 0.03;
constexpr double kLogHeightRange = 0.1;
/// Narrowed vessels make the pulse small and full. That usually means a higher pressure, but in shock it
/// comes with a fall, so it counts for less and less once timing shows a fall of this share.
constexpr double kFallThatShapeCannotHide = 0.03;

/// Vascular tone moves pressure unseen by this share: quickly at first, and then slowly for ever.
constexpr double kQuickDrift = 0.036;
constexpr Duration kQuickDriftTime = 5min;
constexpr double kSlowDriftPerRootHour = 0.032;
/// Pressure strays this far from any smooth estimate, with breathing and from beat to beat.
constexpr double kRipple = 0.018;
/// A reading more standard deviations off than this sets the level but is too odd to teach a slope.
constexpr double kOddReading = 3.0;
/// While no monitor watches, the probe may shift, which passes for a change of pressure of this share.
constexpr double kProbeShiftPerRootHour = 0.05;
/// A reading that is already due to be repeated does not start the pressure again.
constexpr Duration kOldestRestoredReading = 4h;

double square(double x) {
    return x * x;
}

double driftVariance(Duration age) {
    return -square(kQuickDrift) * std::expm1(-age / kQuickDriftTime) +
           square(kSlowDriftPerRootHour) * (age / 1h);
}

Eigen::Vector4d meanOf(const PopulationPrior& prior) {
    return {0.0, prior.perMs, prior.perFullness, prior.perLogHeight};
}

Eigen::Matrix4d covarianceOf(const PopulationPrior& prior) {
    const Eigen::Vector4d spread(0.0, kTimingSpread, kShapeSpread, kShapeSpread);
    return meanOf(prior).cwiseProduct(spread).cwiseAbs2().asDiagonal();
}

} // namespace

PressureRelation::PressureRelation(const PopulationPrior& prior) : prior_(prior) {
    Vector(state_.data()) = meanOf(prior);
    Matrix(covariance_.data()) = covarianceOf(prior);
}

PressureRelation::Terms PressureRelation::termsOf(const PulseFeatures& features) const {
    const auto levelled = [](double change, double range) { return range * std::tanh(change / range); };
    const double fullness =
        features.fullness && anchor_->fullness ? *features.fullness - *anchor_->fullness : 0.0;
    Terms terms{1.0, milliseconds(features.timing - anchor_->timing), levelled(fullness, kFullnessRange),
                levelled(features.logHeight - anchor_->logHeight, kLogHeightRange)};
    const double fall = -state_[Timing] * terms[Timing];
    if (fall > 0.0 && state_[Fullness] * terms[Fullness] + state_[Height] * terms[Height] > 0.0) {
        const double trust = 1.0 / (1.0 + square(fall / kFallThatShapeCannotHide));
        terms[Fullness] *= trust;
        terms[Height] *= trust;
    }
    return terms;
}

double PressureRelation::timingVariance(const PulseFeatures& features) const {
    return square(state_[Timing] * milliseconds(features.timingError));
}

void PressureRelation::calibrate(Instant time, UncertainPressure reading, const PulseFeatures& features,
                                 const PulseFeatures& nextAnchor) {
    Vector state(state_.data());
    Matrix covariance(covariance_.data());
    const double measured = std::log(reading.value.mmHg);
    const double noise = square(reading.sd / reading.value) + timingVariance(nextAnchor);
    if (anchor_) {
        const Duration age = std::max(time - anchorTime_, Duration());
        const double fade = -std::expm1(-age / kSlopeMemory);
        covariance = (1.0 - fade) * covariance + fade * covarianceOf(prior_);

        // Move the level to the new anchor, and then let the reading correct it.
        const Terms terms = termsOf(features);
        Eigen::Matrix4d move = Eigen::Matrix4d::Identity();
        move.row(Level) = ConstVector(terms.data());
        state = move * state;
        covariance = move * covariance * move.transpose();
        covariance(Level, Level) +=
            driftVariance(age) + timingVariance(features) - timingVariance(nextAnchor);

        const double surprise = measured - state[Level];
        if (square(surprise) > square(kOddReading) * (covariance(Level, Level) + noise)) {
            covariance(Level, Level) += square(surprise);
        }
        observe(Level, measured, noise);
    } else {
        state[Level] = measured;
        covariance.row(Level).setZero();
        covariance.col(Level).setZero();
        covariance(Level, Level) = noise;
    }
    anchor_ = nextAnchor;
    anchorTime_ = time;
}

void PressureRelation::learn(const SlopeEvidence& slope, Pressure map) {
    const double perMs = slope.mmHgPerMs / map.mmHg;
    const double variance =
        square(slope.sd / map.mmHg) + square(kSlopeTransfer * std::min(perMs, state_[Timing]));
    if (perMs < 0.0 && std::isfinite(variance)) {
        // Such measurements all err alike, so however many there are, the slope grows no surer than this.
        Matrix covariance(covariance_.data());
        const double least = std::min(covariance(Timing, Timing), square(kSurestSlope * state_[Timing]));
        observe(Timing, perMs, variance);
        covariance(Timing, Timing) = std::max(covariance(Timing, Timing), least);
    }
}

void PressureRelation::observe(std::size_t index, double value, double variance) {
    Vector state(state_.data());
    Matrix covariance(covariance_.data());
    const auto i = static_cast<Eigen::Index>(index);
    const Eigen::Vector4d gain = covariance.col(i) / (covariance(i, i) + variance);
    state += gain * (value - state[i]);
    covariance -= (gain * covariance.row(i)).eval();
    state[Timing] =
        std::clamp(state[Timing] / prior_.perMs, kLeastTimingShare, kMostTimingShare) * prior_.perMs;
}

UncertainPressure PressureRelation::predict(Instant time, const PulseFeatures& features) const {
    const Terms terms = termsOf(features);
    const ConstVector x(terms.data());
    const double variance = x.dot(ConstMatrix(covariance_.data()) * x) +
                            driftVariance(std::max(time - anchorTime_, Duration())) +
                            timingVariance(features) + square(kRipple);
    const Pressure value{std::exp(x.dot(ConstVector(state_.data())))};
    // The spread is in mmHg at the calibrated level at least: a low estimate is no surer than a high one.
    return {value, Pressure{std::sqrt(variance) * std::max(value.mmHg, std::exp(state_[Level]))}};
}

void PressureRelation::save(Memo& memo, const std::string& name) const {
    memo.put(name + "_state", {state_.begin(), state_.end()});
    memo.put(name + "_covariance", {covariance_.begin(), covariance_.end()});
    if (anchor_) {
        TimedFeatures{anchorTime_, *anchor_}.save(memo, name + "_anchor");
    }
}

void PressureRelation::restore(const Memo& memo, const std::string& name) {
    const auto state = memo.get<kStates>(name + "_state");
    const auto kept = memo.get<kStates * kStates>(name + "_covariance");
    if (!state || !kept) {
        return;
    }
    state_ = *state;
    covariance_ = *kept;
    Matrix covariance(covariance_.data());
    const double fade = -std::expm1(-memo.ago() / kSlopeMemory);
    const double level = covariance(Level, Level) + square(kProbeShiftPerRootHour) * (memo.ago() / 1h);
    covariance = (1.0 - fade) * covariance + fade * covarianceOf(prior_);
    covariance(Level, Level) = level;
    const auto anchor = TimedFeatures::restored(memo, name + "_anchor");
    if (anchor && Instant() - anchor->time < kOldestRestoredReading) {
        anchor_ = anchor->features;
        anchorTime_ = anchor->time;
    }
}

} // namespace pulseward
