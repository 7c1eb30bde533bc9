#include "devices/simulator/body/trunk.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kFlatRadians = 90.0 * kRadiansPerDegree;
/// Beyond this the patient is sitting up, and free to rise.
constexpr double kUpRadians = 160.0 * kRadiansPerDegree;
constexpr double kStandingHipsM = 0.42;
/// Sitting up or turning over takes about three seconds, and rising half of that.
constexpr Duration kTrunkLag = 550ms;
constexpr Duration kRisingLag = 250ms;
/// Rising and sitting down bring the shoulders over the feet: about 30° at the fastest.
constexpr double kLeanRadiansPerMetrePerSecond = 1.1;
constexpr double kEffortPerRadianPerSecond = 0.4;

double pitchOf(Posture posture) {
    switch (posture) {
    case Posture::Standing:
        return 177.0 * kRadiansPerDegree;
    case Posture::Upright:
    case Posture::Sitting:
        return 168.0 * kRadiansPerDegree;
    case Posture::Left:
    case Posture::Right:
    case Posture::Prone:
        return 95.0 * kRadiansPerDegree;
    default: // On the back, with the head of the bed a little raised.
        return 105.0 * kRadiansPerDegree;
    }
}

double rollOf(Posture posture) {
    switch (posture) {
    case Posture::Left:
        return 84.0 * kRadiansPerDegree;
    case Posture::Right:
        return -84.0 * kRadiansPerDegree;
    case Posture::Prone:
        return 172.0 * kRadiansPerDegree;
    default:
        return 0.0;
    }
}

double hipsOf(Posture posture) {
    return posture == Posture::Standing ? kStandingHipsM : 0.0;
}

} // namespace

Trunk::Trunk(Posture initial) : pitch_(pitchOf(initial)), roll_(rollOf(initial)), hips_(hipsOf(initial)) {}

void Trunk::step(Posture wanted, Duration length) {
    toppled_ = 0.0;
    const bool seated = hips_.position < 0.1 * kStandingHipsM;
    const Posture next = seated || isUpright(wanted) ? wanted : Posture::Sitting;
    hips_.move(isUp() ? hipsOf(next) : 0.0, kRisingLag, length);
    pitch_.move(pitchOf(next), kTrunkLag, length);
    roll_.move(rollOf(next), kTrunkLag, length);
}

void Trunk::topple(Posture landing, double share) {
    // The roll leads, because it sets the direction in which an upright trunk goes down.
    const auto rollLeft = [](double down) { return std::pow(1.0 - down, 8); };
    if (share > toppled_) {
        pitch_ = Joint(std::lerp(kFlatRadians, pitch_.position, (1.0 - share) / (1.0 - toppled_)));
        roll_ = Joint(std::lerp(rollOf(landing), roll_.position, rollLeft(share) / rollLeft(toppled_)));
        hips_ = Joint(0.0);
        toppled_ = share;
    }
}

void Trunk::show(Pose& pose) const {
    const double lean = kLeanRadiansPerMetrePerSecond * std::abs(hips_.speed);
    pose.trunk.angle = pitch_.position + lean;
    pose.trunk.roll = roll_.position;
    pose.shaking.lift += hips_.acceleration / kMetresPerSecondSquaredPerG;
    pose.shaking.effort +=
        kEffortPerRadianPerSecond * (std::abs(pitch_.speed) + std::abs(roll_.speed) + lean);
}

bool Trunk::isUp() const {
    return pitch_.position > kUpRadians;
}

bool Trunk::isOnFeet() const {
    return hips_.position > 0.95 * kStandingHipsM;
}

} // namespace pulseward
