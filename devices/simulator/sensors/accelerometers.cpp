#include "devices/simulator/sensors/accelerometers.h"

#include <numbers>

namespace pulseward {
namespace {

constexpr double kGravity = 9.81;
constexpr double kNoiseG = 0.003;
constexpr double kOffsetG = 0.008;
/// A breath tilts the breastbone by this many radians.
constexpr double kBreathingTilt = 0.015;
/// Where the sensors sit, as shares of their segments.
constexpr double kUpperArmPlace = 0.6;
constexpr double kWristPlace = 0.8;

enum class Site { Chest, UpperArm, Wrist };
enum class Axis { X, Y, Z };

/// The acceleration in g, in the direction `angle` from straight down, that a segment's turning gives to the
/// point at a share of its length.
double swing(const Segment& segment, double place, double angle) {
    if (segment.angularSpeed == 0.0) {
        return 0.0;
    }
    const double between = angle - segment.angle;
    return place * segment.lengthM / kGravity *
           (segment.angularAcceleration * std::sin(between) -
            segment.angularSpeed * segment.angularSpeed * std::cos(between));
}

class Accelerometer : public Sensor {
public:
    Accelerometer(const std::string& name, Site site, Axis axis, std::uint64_t seed)
        : Sensor(name, "g", 50, 0.001), site_(site), axis_(axis), noise_(seed, name),
          offset_(kOffsetG * noise_.normal()) {}

    double measure(const BodyState& body) override {
        // Y is square to the plane in which the body moves.
        return (axis_ == Axis::Y ? 0.0 : inPlane(body)) + body.condition.noise * kNoiseG * noise_.normal() +
               offset_;
    }

private:
    double inPlane(const BodyState& body) const {
        constexpr double kRightAngle = std::numbers::pi / 2.0;
        const Pose& pose = body.pose;
        const double turn = axis_ == Axis::Z ? kRightAngle : 0.0;
        if (site_ == Site::Chest) {
            return -std::cos(pose.trunk.angle + kBreathingTilt * body.inspiration + turn);
        }
        if (site_ == Site::UpperArm) {
            const double angle = pose.upperArm.angle + turn;
            return swing(pose.upperArm, kUpperArmPlace, angle) - std::cos(angle);
        }
        const double angle = pose.forearm.angle + turn;
        return swing(pose.upperArm, 1.0, angle) + swing(pose.forearm, kWristPlace, angle) - std::cos(angle);
    }

    Site site_;
    Axis axis_;
    Random noise_;
    double offset_;
};

} // namespace

std::vector<std::unique_ptr<Sensor>> makeAccelerometers(std::uint64_t seed) {
    std::vector<std::unique_ptr<Sensor>> sensors;
    for (const auto& [site, prefix] :
         {std::pair{Site::Chest, "ACC_CHEST_"}, {Site::UpperArm, "ACC_ARM_"}, {Site::Wrist, "ACC_WRIST_"}}) {
        for (const auto& [axis, letter] : {std::pair{Axis::X, 'X'}, {Axis::Y, 'Y'}, {Axis::Z, 'Z'}}) {
            sensors.push_back(
                std::make_unique<Accelerometer>(std::string(prefix) + letter, site, axis, seed));
        }
    }
    return sensors;
}

} // namespace pulseward
