#include "devices/simulator/body/arm.h"

#include "devices/simulator/body/artery.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr double kBloodMmHgPerMetre = 78.0;
/// The vessels' walls creep, and their muscle responds, so they follow a change in height with this lag.
constexpr Duration kAdaptationLag = 2500ms;
/// The share of the transit time that is spent in the chest, where the arm's height does not matter.
constexpr double kChestShare = 0.2;
constexpr int kPiecesOfArm = 8;
/// Shares of the arm's length: the middle of the cuff, and the stretch that feels its full pressure.
constexpr double kCuffPlace = 0.25;
constexpr double kCuffLength = 0.09;

/// The forearm's arteries fill through the open artery under the cuff, and drain, with these time constants.
constexpr Duration kFillingTime = 8ms;
constexpr Duration kDrainingTime = 1100ms;
/// The small vessels shut at this pressure above that in the veins.
constexpr Pressure kClosingPressure = 20_mmHg;
/// The veins hold far more than the arteries, so they fill slowly. They empty as soon as the cuff lets them.
constexpr Duration kVenousFillingTime = 60s;
constexpr Duration kVenousEmptyingTime = 2s;
constexpr double kPulsesPerVenousMmHg = 0.06;

/// The fingertip fills through a fast and a slow path, which rounds the pulse and softens its notch.
constexpr Duration kArterioleLag = 35ms;
constexpr Duration kCapillaryLag = 160ms;
constexpr double kCapillaryShare = 0.15;
/// Makes up for the height that the two lags take from a usual pulse.
constexpr double kFingerGain = 1.1;
/// The arterioles regulate most of the column away before it reaches the fingertip.
constexpr double kColumnShareInFinger = 0.35;

} // namespace

Arm::Arm(const BodyCondition& initial, const Pose& pose, double stiffness)
    : artery_(stiffness), atCuff_(initial), atWrist_(initial),
      elbowShare_(pose.upperArm.lengthM / (pose.upperArm.lengthM + pose.forearm.lengthM)),
      elbowHeightM_(pose.upperArm.riseM()), wristHeightM_(elbowHeightM_ + pose.forearm.riseM()),
      forearm_{initial.diaMmHg}, arterioles_(distension(forearm_ - kColumnShareInFinger * columnAt(1.0))),
      capillaries_(arterioles_) {}

void Arm::follow(const Pose& pose, Instant time) {
    const double share = -std::expm1((followedAt_ - time) / kAdaptationLag);
    followedAt_ = time;
    const double elbow = pose.upperArm.riseM();
    elbowHeightM_ += share * (elbow - elbowHeightM_);
    wristHeightM_ += share * (elbow + pose.forearm.riseM() - wristHeightM_);
}

Pressure Arm::columnAt(double share) const {
    const double heightM = share < elbowShare_ ? elbowHeightM_ * share / elbowShare_
                                               : std::lerp(elbowHeightM_, wristHeightM_,
                                                           (share - elbowShare_) / (1.0 - elbowShare_));
    return {kBloodMmHgPerMetre * heightM};
}

Duration Arm::transitTo(double share, Duration atReference, Pressure mean) const {
    const Duration alongArm = (1.0 - kChestShare) * atReference;
    Duration sum = transitTime(kChestShare * atReference, mean);
    for (int piece = 0; piece < kPiecesOfArm; ++piece) {
        const Pressure inside = mean - columnAt(share * (piece + 0.5) / kPiecesOfArm);
        sum += transitTime(alongArm * share / kPiecesOfArm, inside);
    }
    if (share > kCuffPlace) {
        const Pressure inside = mean - columnAt(kCuffPlace);
        sum += transitTime(kCuffLength * alongArm, inside) * (artery_.slowing(inside, cuff_) - 1.0);
    }
    return sum;
}

void Arm::add(const Heartbeat& beat, const BodyCondition& condition) {
    const Duration atReference = 1ms * condition.transitMs;
    atCuff_.add(beat, condition, [&](Pressure mean) { return transitTo(kCuffPlace, atReference, mean); });
    atWrist_.add(beat, condition, [&](Pressure mean) { return transitTo(1.0, atReference, mean); });
}

void Arm::arrest(Instant time) {
    atCuff_.arrest(time);
    atWrist_.arrest(time);
}

void Arm::fillForearm(Pressure supply, Duration length) {
    const Pressure column = columnAt(kCuffPlace);
    const double open = artery_.patency(supply - column, forearm_ - column, cuff_);
    // The pulse's shape already holds the open artery's resistance, so only what the cuff adds counts. The
    // step is implicit, because that may be next to nothing.
    const double inflow = open * (length / kFillingTime) / std::max(1.0 - open, 1e-9);
    const double outflow = length / kDrainingTime;
    const Pressure drain = std::min(forearm_, kClosingPressure + congestion_);
    forearm_ = (1.0 / (1.0 + inflow + outflow)) * (forearm_ + inflow * supply + outflow * drain);
    if (congestion_ < cuff_) {
        congestion_ = congestion_ + (length / kVenousFillingTime) * (forearm_ - drain);
    }
}

void Arm::step(Instant time, Duration length, double chestFactor, Pressure cuff) {
    cuff_ = cuff;
    lumen_ = artery_.lumen(chestFactor * atCuff_.at(time) - columnAt(kCuffPlace) - cuff);
    const Pressure supply = chestFactor * atWrist_.at(time);
    if (cuff > Pressure{}) {
        fillForearm(supply, length);
    } else {
        forearm_ = supply;
    }
    constexpr Pressure kNegligible{1e-6};
    if (congestion_ > cuff + kNegligible) {
        congestion_ = congestion_ - (length / kVenousEmptyingTime) * (congestion_ - cuff);
    }
    const Pressure inFinger = std::max(forearm_ - kColumnShareInFinger * columnAt(1.0), Pressure{});
    arterioles_ += (distension(inFinger) - arterioles_) * (length / kArterioleLag);
    capillaries_ += (arterioles_ - capillaries_) * (length / kCapillaryLag);
}

double Arm::fingerBlood() const {
    return kFingerGain * (arterioles_ + kCapillaryShare * (capillaries_ - arterioles_)) +
           kPulsesPerVenousMmHg * congestion_.mmHg;
}

} // namespace pulseward
