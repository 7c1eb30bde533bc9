#include "algorithms/pressure/arm/arm_response.h"

#include <cmath>
#include <utility>

namespace pulseward {
namespace {

/// Of a rest, the last stretch is used, when the arteries have caught up with the arm.
constexpr Duration kCompared = 9s;
constexpr std::size_t kFewestBeats = 4;
constexpr Pressure kRestingWithin = 4_mmHg;
/// A smaller movement is lost among the changes of pressure itself, as is one that takes longer.
constexpr Pressure kLeastMovement = 10_mmHg;
constexpr Duration kLongestMovement = 60s;
/// Pressure itself changes by about this share from one rest to the next.
constexpr double kOwnChange = 0.03;
/// The response changes with vascular tone, so each movement first makes it this much less sure.
constexpr double kWanderShare = 0.05;
/// The pulse spends about this share of its transit time in the arm; the rest does not feel the arm's height.
constexpr double kArmShareOfPath = 0.75;
constexpr double kLeastDelayMs = 20.0;
constexpr double kMostDelayMs = 500.0;

/// How far the logarithm of the mean pressure in the arm falls between two poses.
double logFall(Pressure from, Pressure to, Pressure map) {
    const auto inArm = [map](Pressure hydrostatic) { return std::max(map - hydrostatic, 0.25 * map); };
    return std::log(inArm(from) / inArm(to));
}

} // namespace

std::optional<SlopeEvidence> ArmResponse::update(Instant now, const PulseAverager& pulses, Pressure map) {
    const auto early = pulses.average(now - kRest, now - kCompared);
    const auto late = pulses.average(now - kCompared, now);
    if (!early || !late || late->beats < kFewestBeats ||
        std::abs((late->hydrostatic - early->hydrostatic).mmHg) > 2.0 * kRestingWithin.mmHg ||
        late->hydrostaticSwing > kRestingWithin) {
        return std::nullopt;
    }
    const std::optional<Rest> before = std::exchange(lastRest_, Rest{now, *late});
    if (!before || now - before->until > kLongestMovement ||
        std::abs((late->hydrostatic - before->features.hydrostatic).mmHg) < kLeastMovement.mmHg) {
        return std::nullopt;
    }
    const double fall = logFall(before->features.hydrostatic, late->hydrostatic, map);
    const double measured = milliseconds(late->timing - before->features.timing) / fall;
    if (!std::isfinite(measured) || measured < kLeastDelayMs || measured > kMostDelayMs) {
        return std::nullopt;
    }
    const double sd = std::hypot(milliseconds(late->timingError), milliseconds(before->features.timingError),
                                 kOwnChange * measured / kArmShareOfPath) /
                      std::abs(fall);
    variance_ += std::pow(kWanderShare * delayMs_, 2);
    const double gain = variance_ / (variance_ + sd * sd);
    delayMs_ += gain * (measured - delayMs_);
    variance_ *= 1.0 - gain;

    const double slope = -kArmShareOfPath * map.mmHg / measured;
    return SlopeEvidence{slope, -slope * sd / measured};
}

PulseFeatures ArmResponse::corrected(PulseFeatures features, const PulseFeatures& anchor,
                                     Pressure map) const {
    const double fall = logFall(anchor.hydrostatic, features.hydrostatic, map);
    features.timing -= delayMs_ * fall * 1ms;
    features.timingError = std::hypot(milliseconds(features.timingError), std::sqrt(variance_) * fall) * 1ms;

    // The arm's height changes the pulse's size and shape far more than pressure does.
    const double trust =
        1.0 / (1.0 + std::pow((features.hydrostatic - anchor.hydrostatic) / kRestingWithin, 4));
    features.logHeight = std::lerp(anchor.logHeight, features.logHeight, trust);
    if (features.fullness && anchor.fullness) {
        features.fullness = std::lerp(*anchor.fullness, *features.fullness, trust);
    }
    return features;
}

void ArmResponse::save(Memo& memo) const {
    memo.put("arm_response", {delayMs_, variance_});
}

void ArmResponse::restore(const Memo& memo) {
    if (const auto row = memo.get<2>("arm_response")) {
        delayMs_ = (*row)[0];
        variance_ = (*row)[1];
    }
}

} // namespace pulseward
