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
    const ArmAngles angles = armAngles(ArmPrompt::None, initial.posture, initial);
    shoulder_ = Joint(angles.upperArm);
    elbow_ = Joint(angles.forearm);
    armRoll_ = Joint(angles.roll);
    pose_.upperArm = {.angle = angles.upperArm, .lengthM = kUpperArmShare * heightCm / 100.0};
    pose_.forearm = {.angle = angles.forearm, .lengthM = kForearmShare * heightCm / 100.0};
}

Skeleton::ArmAngles Skeleton::armAngles(ArmPrompt prompt, Posture posture, const BodyCondition& condition) {
    const auto degrees = [](double upperArm, double forearm, double roll) {
        return ArmAngles{upperArm * kRadiansPerDegree, forearm * kRadiansPerDegree, roll * kRadiansPerDegree};
    };
    // Nobody holds an arm quite straight.
    if (prompt != ArmPrompt::None) {
        return prompt == ArmPrompt::Raise ? degrees(160.0, 172.0, 0.0) : degrees(4.0, 10.0, 0.0);
    }
    if (condition.activity == Activity::Convulsing) {
        return degrees(isUpright(posture) ? 20.0 : 85.0, 115.0, -35.0); // Bent at the elbow.
    }
    if (posture == Posture::Standing) {
        return degrees(4.0, 18.0, -70.0); // Hanging, with the palm to the thigh.
    }
    if (isUpright(posture)) {
        return degrees(12.0, 75.0, -25.0); // In the lap.
    }
    return degrees(condition.upperArmDegrees, condition.forearmDegrees,
                   posture == Posture::Supine ? 0.0 : 40.0);
}

void Skeleton::moveArm(const ArmAngles& wanted, Duration lag, Duration length) {
    shoulder_.move(wanted.upperArm, lag, length);
    elbow_.move(wanted.forearm, lag, length);
    armRoll_.move(wanted.roll, lag, length);
    show(shoulder_, armRoll_.position, pose_.upperArm);
    show(elbow_, armRoll_.position, pose_.forearm);
}

void Skeleton::step(Instant time, Duration length, const BodyCondition& condition) {
    pose_.shaking = {};
    const bool convulsing = condition.activity == Activity::Convulsing;
    const bool falling = condition.activity == Activity::Falling;
    const bool responds = pumps(condition.rhythm) && !convulsing && !falling;
    const PosePrompt asked = responds ? posePrompt_.at(time) : PosePrompt::None;
    Posture posture = condition.posture;
    if (asked != PosePrompt::None) {
        posture = asked == PosePrompt::Stand ? Posture::Standing : Posture::Supine;
    }

    tumble_.step(falling, time, pose_);
    const std::optional<double> fallen = tumble_.share();
    if (fallen) {
        trunk_.topple(posture, *fallen);
    } else {
        trunk_.step(posture, length);
    }
    trunk_.show(pose_);
    // The arm keeps to what the trunk has done so far.
    if (posture == Posture::Standing ? !trunk_.isUp() : fallen == 0.0 && trunk_.isOnFeet()) {
        posture = fallen ? Posture::Standing : Posture::Sitting;
    }
    moveArm(armAngles(responds ? armPrompt_.at(time) : ArmPrompt::None, posture, condition),
            fallen ? kReflexLag : kMovementLag, length);

    const bool walking =
        condition.activity == Activity::Walking && asked == PosePrompt::None && trunk_.isOnFeet();
    gait_.step(walking, condition.stepsPerMinute, time, length, pose_);
    seizure_.step(convulsing, time, length, pose_);
    unsteadiness_.step(time, pose_.shaking);
}

} // namespace pulseward
