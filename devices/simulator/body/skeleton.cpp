#include "devices/simulator/body/skeleton.h"

namespace pulseward {
namespace {

/// Shares of the body's height: shoulder to elbow, and elbow to the base of the fingers.
constexpr double kUpperArmShare = 0.19;
constexpr double kForearmShare = 0.22;
/// The arm takes about two seconds to move, and far less when it is thrown out in a fall.
constexpr Duration kMovementLag = 330ms;
constexpr Duration kReflexLag = 130ms;

void show(const Joint& joint, double roll, Segment& segment) {
    segment.angle = joint.position;
    segment.angularSpeed = joint.speed;
    segment.angularAcceleration = joint.acceleration;
    segment.roll = roll;
}

} // namespace

Skeleton::Skeleton(std::uint64_t seed, const BodyCondition& initial, double heightCm)
    : trunk_(initial.posture), gait_(seed), seizure_(seed), unsteadiness_(seed) {
    const ArmAngles angles = armAngles(intentAt({}, initial));
    shoulder_ = Joint(angles.upperArm);
    elbow_ = Joint(angles.forearm);
    armRoll_ = Joint(angles.roll);
    pose_.upperArm = {.angle = angles.upperArm, .lengthM = kUpperArmShare * heightCm / 100.0};
    pose_.forearm = {.angle = angles.forearm, .lengthM = kForearmShare * heightCm / 100.0};
}

Skeleton::Intent Skeleton::intentAt(Instant time, const BodyCondition& condition) {
    Intent intent{condition.posture, condition.activity, ArmPrompt::None, condition.upperArmDegrees,
                  condition.forearmDegrees};
    if (!pumps(condition.rhythm) || intent.activity == Activity::Convulsing ||
        intent.activity == Activity::Falling) {
        return intent;
    }
    intent.arm = armPrompt_.at(time);
    if (const PosePrompt asked = posePrompt_.at(time); asked != PosePrompt::None) {
        intent.posture = asked == PosePrompt::Stand ? Posture::Standing : Posture::Supine;
        intent.activity = Activity::Resting;
    }
    return intent;
}

Skeleton::ArmAngles Skeleton::armAngles(const Intent& intent) {
    const Posture posture = intent.posture;
    const auto degrees = [](double upperArm, double forearm, double roll) {
        return ArmAngles{upperArm * kRadiansPerDegree, forearm * kRadiansPerDegree, roll * kRadiansPerDegree};
    };
    // Nobody holds an arm quite straight.
    if (intent.arm != ArmPrompt::None) {
        return intent.arm == ArmPrompt::Raise ? degrees(160.0, 172.0, 0.0) : degrees(4.0, 10.0, 0.0);
    }
    if (intent.activity == Activity::Convulsing) {
        return degrees(isUpright(posture) ? 20.0 : 85.0, 115.0, -35.0); // Bent at the elbow.
    }
    if (posture == Posture::Standing) {
        return degrees(4.0, 18.0, -70.0); // Hanging, with the palm to the thigh.
    }
    if (isUpright(posture)) {
        return degrees(12.0, 75.0, -25.0); // In the lap.
    }
    return degrees(intent.upperArmDegrees, intent.forearmDegrees, posture == Posture::Supine ? 0.0 : 40.0);
}

void Skeleton::moveArm(const ArmAngles& wanted, Duration lag, Duration length) {
    shoulder_.move(wanted.upperArm, lag, length);
    elbow_.move(wanted.forearm, lag, length);
    armRoll_.move(wanted.roll, lag, length);
    show(shoulder_, armRoll_.position, pose_.upperArm);
    show(elbow_, armRoll_.position, pose_.forearm);
}

void Skeleton::step(Instant time, Duration length, const BodyCondition& condition) {
    const Intent intent = intentAt(time, condition);
    if (settledIn_ == intent) {
        return;
    }
    pose_.shaking = {};
    tumble_.step(intent.activity == Activity::Falling, time, pose_);
    const std::optional<double> fallen = tumble_.share();
    if (fallen) {
        trunk_.topple(intent.posture, *fallen);
    } else {
        trunk_.step(intent.posture, length);
    }
    trunk_.show(pose_);

    // The arm keeps to what the trunk has done so far.
    Intent soFar = intent;
    if (fallen == 0.0 && trunk_.isOnFeet()) {
        soFar.posture = Posture::Standing;
    } else if (intent.posture == Posture::Standing && !trunk_.isUp()) {
        soFar.posture = Posture::Sitting;
    }
    moveArm(armAngles(soFar), fallen ? kReflexLag : kMovementLag, length);

    gait_.step(intent.activity == Activity::Walking && trunk_.isOnFeet(), condition.stepsPerMinute, time,
               length, pose_);
    seizure_.step(intent.activity == Activity::Convulsing, time, length, pose_);
    unsteadiness_.step(time, pose_.shaking);

    const bool settled = intent.activity == Activity::Resting && !fallen && pose_.shaking.effort == 0.0 &&
                         shoulder_.speed == 0.0 && elbow_.speed == 0.0 && armRoll_.speed == 0.0;
    settledIn_ = settled ? std::optional(intent) : std::nullopt;
}

} // namespace pulseward
