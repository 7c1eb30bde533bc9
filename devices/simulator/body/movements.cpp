#include "devices/simulator/body/movements.h"

#include "devices/simulator/body/bump.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kTurn = 2.0 * std::numbers::pi;

/// Moves `vigour` towards 1 or 0, and returns it without corners.
double fade(double& vigour, bool on, double share) {
    vigour = std::clamp(vigour + (on ? share : -share), 0.0, 1.0);
    return smoothStep(vigour);
}

void swing(Segment& segment, double amplitude, double radians, double radiansPerSecond) {
    segment.angle += amplitude * std::sin(radians);
    segment.angularSpeed += amplitude * radiansPerSecond * std::cos(radians);
    segment.angularAcceleration -= amplitude * radiansPerSecond * radiansPerSecond * std::sin(radians);
}

/// Soft tissue after a blow at time zero: it starts at 0, peaks near 1 and dies away.
double ringing(double time, double hertz, Duration decay) {
    return time > 0.0 ? std::sin(kTurn * hertz * time) *
                            std::exp(0.25 / hertz / seconds(decay) - time / seconds(decay))
                      : 0.0;
}

} // namespace

void Gait::step(bool walking, double stepsPerMinute, Instant time, Duration length, Pose& pose) {
    constexpr Duration kGettingUnderWay = 1500ms;
    /// Accelerations at 100 steps a minute. They grow with the square of the rate.
    constexpr double kBounceG = 0.17;
    constexpr double kHeelStrikeG = 0.2;
    constexpr double kSurgeG = 0.1;
    constexpr double kSwayG = 0.07;
    constexpr double kShoulderRadians = 11.0 * kRadiansPerDegree;
    constexpr double kForearmRadians = 22.0 * kRadiansPerDegree;
    constexpr double kEffort = 0.2;
    if (!walking && vigour_ == 0.0) {
        return;
    }
    const double vigour = fade(vigour_, walking, length / kGettingUnderWay);
    const double hertz = pace_ * stepsPerMinute / 60.0;
    const double before = std::floor(phase_);
    phase_ = std::fmod(phase_ + hertz * seconds(length), 2.0);
    if (std::floor(phase_) != before) {
        pace_ = 1.0 + 0.03 * random_.normal();
        strike_ = (phase_ < 1.0 ? 1.1 : 0.9) + 0.2 * random_.normal();
    }
    const double force = vigour * stepsPerMinute * stepsPerMinute / 1e4;
    const double step = kTurn * phase_;
    const double stride = step / 2.0;
    const double heel =
        force * kHeelStrikeG * strike_ * ringing((phase_ - std::floor(phase_)) / hertz, 6.0, 90ms);
    Shaking& shaking = pose.shaking;
    shaking.lift += force * kBounceG * (std::cos(step - 0.7) + 0.2 * std::cos(2.0 * step)) + 0.6 * heel;
    shaking.chest.add(heel, {0.4, 0.15, -0.5});
    shaking.chest.add(force, {0.0, kSwayG * std::sin(stride), kSurgeG * std::sin(step - 1.6)});
    shaking.upperArm.outward += force * kSwayG * std::sin(stride);
    shaking.wrist.outward += force * kSwayG * std::sin(stride - 0.6);
    shaking.effort += vigour * kEffort;
    const double reach = vigour * (1.0 + 0.15 * swing_.at(time));
    swing(pose.upperArm, reach * kShoulderRadians, stride + 1.2, kTurn * hertz / 2.0);
    swing(pose.forearm, reach * kForearmRadians, stride + 0.9, kTurn * hertz / 2.0);
}

void Seizure::step(bool convulsing, Instant time, Duration length, Pose& pose) {
    constexpr Duration kFading = 1500ms;
    /// The tremor of the stiff phase slows, and grows into jerks.
    constexpr Duration kTonicPhase = 5s;
    constexpr double kTremorHz = 8.0;
    constexpr double kFirstJerksHz = 4.4;
    constexpr double kLastJerksHz = 3.0;
    constexpr Duration kTiring = 40s;
    constexpr double kTremorG = 0.08;
    constexpr double kJerkG = 1.2;
    if (!convulsing && vigour_ == 0.0) {
        lasted_ = {};
        return;
    }
    lasted_ += length;
    const double vigour = fade(vigour_, convulsing, length / kFading);
    const double clonic = smoothStep(2.0 * (lasted_ / kTonicPhase) - 1.0);
    const double jerksHz = std::lerp(kLastJerksHz, kFirstJerksHz, std::exp(-lasted_ / kTiring));
    radians_ +=
        kTurn * std::lerp(kTremorHz, jerksHz, clonic) * (1.0 + 0.04 * pace_.at(time)) * seconds(length);
    const double size = vigour * std::lerp(kTremorG, kJerkG, clonic) * (1.0 + 0.15 * strength_.at(time));
    // The pull is sharper than the release, and the hand goes round a narrow ellipse.
    const double pull = std::sin(radians_) + 0.2 * std::cos(2.0 * radians_);
    const double late = std::sin(radians_ - 1.2);
    const double direction = 0.6 + 0.3 * direction_.at(time);
    Shaking& shaking = pose.shaking;
    shaking.wrist.add(size,
                      {0.3 * late, pull * std::cos(direction), pull * std::sin(direction) + 0.15 * late});
    shaking.upperArm.add(size, {0.12 * late, 0.35 * pull, 0.25 * pull});
    shaking.chest.add(size, {0.15 * pull, 0.08 * late, 0.2 * pull});
    shaking.effort += vigour * (1.0 - clonic * 0.4 * (1.0 - std::sin(radians_)));
}

void Tumble::step(bool falling, Instant time, Pose& pose) {
    /// In seconds from the trip.
    constexpr double kDropStarts = 0.35;
    constexpr double kHandLands = 1.02;
    constexpr double kTrunkLands = 1.1;
    constexpr double kOver = 4.0;
    constexpr Bump kStumble{0.2, 0.07, 0.06};
    /// The impact takes away the speed that the drop has gained, about 2.7 m/s.
    constexpr Bump kDrop{0.98, 0.27, 0.04};
    constexpr double kDropG = 0.72;
    constexpr Bump kImpact{kTrunkLands, 0.025, 0.04};
    constexpr double kImpactG = 3.2;
    constexpr Bump kStruggle{kTrunkLands, 0.45, 0.55};
    if (!share_) {
        if (!falling) {
            return;
        }
        start_ = time;
    }
    const double now = seconds(time - start_);
    const double down = std::clamp((now - kDropStarts) / (kTrunkLands - kDropStarts), 0.0, 1.0);
    share_ = falling || now < kOver ? std::optional(down * down) : std::nullopt;
    if (now >= kOver) {
        return;
    }
    Shaking& shaking = pose.shaking;
    shaking.lift += 0.4 * kStumble(now) - kDropG * kDrop(now) + kImpactG * kImpact(now) -
                    0.6 * ringing(now - kTrunkLands - 0.09, 3.5, 200ms);
    shaking.chest.add(ringing(now - kTrunkLands + 0.03, 7.0, 110ms), {1.6, 0.7, 0.0});
    shaking.upperArm.add(ringing(now - kTrunkLands, 8.0, 120ms), {-1.2, 1.0, 0.6});
    shaking.wrist.add(ringing(now - kHandLands, 9.0, 130ms), {-3.0, 1.8, 1.5});
    shaking.effort += kStruggle(now);
}

Unsteadiness::Unsteadiness(std::uint64_t seed)
    : wanders_{{{seed, "chest along", 90ms},
                {seed, "chest across", 110ms},
                {seed, "chest outward", 100ms},
                {seed, "arm along", 130ms},
                {seed, "arm across", 150ms},
                {seed, "arm outward", 140ms}}} {}

void Unsteadiness::step(Instant time, Shaking& shaking) {
    /// SDs at full effort.
    constexpr double kChestG = 0.08;
    constexpr double kUpperArmG = 0.12;
    constexpr double kWristG = 0.22;
    if (shaking.effort > 0.0) {
        const Jolt arm{wanders_[3].at(time), wanders_[4].at(time), wanders_[5].at(time)};
        shaking.chest.add(kChestG * shaking.effort,
                          {wanders_[0].at(time), wanders_[1].at(time), wanders_[2].at(time)});
        shaking.upperArm.add(kUpperArmG * shaking.effort, arm);
        shaking.wrist.add(kWristG * shaking.effort, arm);
    }
}

} // namespace pulseward
