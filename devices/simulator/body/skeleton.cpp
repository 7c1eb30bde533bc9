#include "devices/simulator/body/skeleton.h"

#include <cmath>
#include <numbers>

namespace pulseward {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180.0;
/// Lying on the back, with the head of the bed a little raised.
constexpr double kTrunkDegrees = 105.0;
/// Shares of the body's height: shoulder to elbow, and elbow to the base of the fingers.
constexpr double kUpperArmShare = 0.19;
constexpr double kForearmShare = 0.22;
constexpr Duration kReactionTime = 1200ms;
/// Three lags of this length in a row make a movement of about two seconds.
constexpr Duration kMovementLag = 330ms;

/// For the upper arm and the forearm. Nobody holds an arm quite straight.
std::array<double, 2> wantedAngles(ArmPrompt prompt, const BodyCondition& condition) {
    std::array degrees{4.0, 10.0};
    if (prompt == ArmPrompt::None) {
        degrees = {condition.upperArmDegrees, condition.forearmDegrees};
    } else if (prompt == ArmPrompt::Raise) {
        degrees = {160.0, 172.0};
    }
    return {degrees[0] * kRadiansPerDegree, degrees[1] * kRadiansPerDegree};
}

void move(Segment& segment, double& aim, double wanted, Duration step) {
    constexpr double kRate = 1.0 / seconds(kMovementLag);
    constexpr double kAtRestRadians = 1e-9;
    if (std::abs(wanted - aim) + std::abs(wanted - segment.angle) < kAtRestRadians) {
        segment.angularSpeed = segment.angularAcceleration = 0.0;
        return;
    }
    aim += (wanted - aim) * (step / kMovementLag);
    segment.angularAcceleration = kRate * (kRate * (aim - segment.angle) - 2.0 * segment.angularSpeed);
    segment.angularSpeed += segment.angularAcceleration * seconds(step);
    segment.angle += segment.angularSpeed * seconds(step);
}

} // namespace

double Segment::riseM() const {
    return -lengthM * std::cos(angle);
}

Skeleton::Skeleton(const BodyCondition& initial, double heightCm)
    : aims_(wantedAngles(ArmPrompt::None, initial)) {
    pose_.trunk.angle = kTrunkDegrees * kRadiansPerDegree;
    pose_.upperArm = {.angle = aims_[0], .lengthM = kUpperArmShare * heightCm / 100.0};
    pose_.forearm = {.angle = aims_[1], .lengthM = kForearmShare * heightCm / 100.0};
}

void Skeleton::hear(ArmPrompt prompt, Instant time) {
    if (prompt != heard_) {
        heard_ = prompt;
        heardAt_ = time;
    }
}

void Skeleton::step(Instant time, Duration length, const BodyCondition& condition) {
    if (time - heardAt_ >= kReactionTime) {
        followed_ = heard_;
    }
    const auto wanted = wantedAngles(followed_, condition);
    move(pose_.upperArm, aims_[0], wanted[0], length);
    move(pose_.forearm, aims_[1], wanted[1], length);
}

} // namespace pulseward
