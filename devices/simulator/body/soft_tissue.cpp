#include "devices/simulator/body/soft_tissue.h"

namespace pulseward {
namespace {

constexpr Duration kTissueLag = 70ms;
/// The SD of the stretch at full effort.
constexpr double kStretch = 0.35;
constexpr double kSettled = 1e-9;

double pushOf(const Jolt& jolt) {
    return jolt.along + 0.5 * (jolt.across + jolt.outward);
}

} // namespace

const TissueShift& SoftTissue::step(Instant time, Duration length, const Shaking& shaking) {
    if (shaking.effort == 0.0 &&
        std::abs(shift_.chest) + std::abs(shift_.upperArm) + std::abs(shift_.finger) < kSettled) {
        return shift_ = {};
    }
    const auto follow = [&](double& shift, const Jolt& jolt, double stretch) {
        shift += (shaking.lift + pushOf(jolt) + kStretch * shaking.effort * stretch - shift) *
                 (length / kTissueLag);
    };
    const double armStretch = armStretch_.at(time);
    follow(shift_.chest, shaking.chest, chestStretch_.at(time));
    follow(shift_.upperArm, shaking.upperArm, armStretch);
    follow(shift_.finger, shaking.wrist, armStretch);
    return shift_;
}

} // namespace pulseward
