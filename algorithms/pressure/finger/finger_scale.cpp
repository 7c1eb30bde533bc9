#include "algorithms/pressure/finger/finger_scale.h"

#include <Eigen/Core>
#include <Eigen/LU>

namespace pulseward {
namespace {

// Standard deviations, in mmHg unless they are the factor's.
constexpr double kOcclusionSysSd = 3.5;
constexpr double kOcclusionDiaSd = 6.0;
constexpr double kUnknownMeanSd = 100.0;
constexpr double kUnknownFactorSd = 0.13;
constexpr double kMeanDriftSd = 2.0;
constexpr double kFactorDriftSd = 0.04;
constexpr double kTrackingSd = 3.0;

constexpr Duration kScaleCountsFor = 20min;
constexpr Pressure kScaleDisagrees = 15_mmHg;
constexpr double kLeastStiffening = 0.008;
constexpr double kMostStiffening = 0.04;
/// The pressure wanders between the two levels, so one calibration moves the stiffening only this far.
constexpr double kStiffeningWeight = 0.35;
/// The finger's vessels blunt the heart's pulse more than the sine.
constexpr double kUsualFactor = 1.2;
constexpr double kLeastFactor = 0.5;
constexpr double kMostFactor = 2.0;

} // namespace

std::optional<FingerScale> FingerScale::from(const Measurements& measured,
                                             const std::optional<FingerScale>& earlier) {
    const Pressure rise = measured.raised.sleeve - measured.held.sleeve;
    if (measured.held.level <= measured.bloodless || rise < 5_mmHg) {
        return std::nullopt;
    }
    FingerScale scale;
    scale.time_ = measured.occlusion.time;
    scale.bloodless_ = measured.bloodless;
    scale.held_ = measured.held;
    const double stiffening = std::log(measured.raised.compliance / measured.held.compliance) / rise.mmHg;
    scale.stiffening_ =
        std::lerp(earlier ? earlier->stiffening_ : kUsualStiffening,
                  std::clamp(stiffening, kLeastStiffening, kMostStiffening), kStiffeningWeight);

    // One step of a Kalman filter on the mean and the factor.
    Eigen::Vector2d state(measured.occlusion.mean().mmHg, kUsualFactor);
    Eigen::Matrix2d covariance = Eigen::Vector2d(kUnknownMeanSd, kUnknownFactorSd).cwiseAbs2().asDiagonal();
    if (earlier && scale.time_ - earlier->time_ < kScaleCountsFor) {
        FingerScale carried = *earlier;
        carried.bloodless_ = measured.bloodless;
        const std::optional<Pressure> expected = carried.mean(measured.held);
        scale.isDisputed_ =
            expected && std::abs((*expected - measured.occlusion.mean()).mmHg) > kScaleDisagrees.mmHg;
        if (expected && !scale.isDisputed_) {
            state = {expected->mmHg, earlier->factor_};
            covariance = Eigen::Matrix2d::Map(earlier->covariance_.data());
            covariance.diagonal() += Eigen::Vector2d(kMeanDriftSd, kFactorDriftSd).cwiseAbs2();
        }
    }
    Eigen::Matrix2d reads;
    reads << 1.0, measured.reach.up.mmHg, 1.0, -measured.reach.down.mmHg;
    Eigen::Matrix2d spread = reads * covariance * reads.transpose();
    spread.diagonal() += Eigen::Vector2d(kOcclusionSysSd, kOcclusionDiaSd).cwiseAbs2();
    const Eigen::Matrix2d gain = covariance * reads.transpose() * spread.inverse();
    state +=
        gain * (Eigen::Vector2d(measured.occlusion.sys.mmHg, measured.occlusion.dia.mmHg) - reads * state);
    Eigen::Matrix2d::Map(scale.covariance_.data()) = covariance - gain * reads * covariance;
    scale.mean_ = Pressure{state[0]};
    scale.factor_ = state[1];
    if (scale.factor_ < kLeastFactor || scale.factor_ > kMostFactor) {
        return std::nullopt;
    }
    return scale;
}

/// The sum of the two, as shares for each mmHg: the blood's rise, and the induced pulse's fall.
double FingerScale::gains() const {
    return held_.compliance / (held_.level - bloodless_) + stiffening_;
}

std::optional<Pressure> FingerScale::mean(const InducedResponse& response) const {
    if (response.level <= bloodless_ || held_.level <= bloodless_) {
        return std::nullopt;
    }
    const auto ratioOf = [this](const InducedResponse& of) {
        return (of.level - bloodless_) / of.compliance;
    };
    const Pressure acrossWall = Pressure{std::log(ratioOf(response) / ratioOf(held_)) / gains()} +
                                response.aboveLevel - held_.aboveLevel;
    return mean_ + (response.sleeve - held_.sleeve) + acrossWall;
}

EstimatedPressure FingerScale::pressure(Pressure mean, const PulseReach& reach, double noise) const {
    const auto sdAt = [&](double offset) {
        const double jitter = noise * (1.0 / gains() + offset);
        const Eigen::Vector2d reads(1.0, offset);
        return Pressure{std::sqrt(reads.dot(Eigen::Matrix2d::Map(covariance_.data()) * reads) +
                                  kTrackingSd * kTrackingSd + jitter * jitter)};
    };
    return {.sys = mean + factor_ * reach.up,
            .dia = mean - factor_ * reach.down,
            .map = mean,
            .sysSd = sdAt(reach.up.mmHg),
            .diaSd = sdAt(-reach.down.mmHg)};
}

} // namespace pulseward
