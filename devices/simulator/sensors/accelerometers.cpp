#include "devices/simulator/sensors/accelerometers.h"

#include <algorithm>
#include <numbers>

namespace pulseward {
namespace {

constexpr double kNoiseG = 0.003;
constexpr double kRangeG = 8.0;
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
    return place * segment.lengthM / kMetresPerSecondSquaredPerG *
           (segment.angularAcceleration * std::sin(between) -
            segment.angularSpeed * segment.angularSpeed * std::cos(between));
}

class Accelerometer : public Sensor {
public:
    Accelerometer(const std::string& name, Site site, Axis axis, std::uint64_t seed)
        : Sensor(name, "g", 50, 0.001), site_(site), axis_(axis), noise_(seed, name),
          offset_(kOffsetG * noise_.normal()) {}

    double measure(const BodyState& body) override {
        const double noise = body.condition.noise * kNoiseG * noise_.normal();
        return std::clamp(fromPose(body) + fromJolt(body.pose.shaking) + noise + offset_, -kRangeG, kRangeG);
    }

private:
    /// Gravity, and the turning of the limbs.
    double fromPose(const BodyState& body) const {
        constexpr double kRightAngle = std::numbers::pi / 2.0;
        if (axis_ == Axis::X) {
            return inPlane(body, 0.0);
        }
        // Without a roll, Y is square to the plane in which the body moves.
        const double roll = at(body.pose.trunk, body.pose.upperArm, body.pose.forearm).roll;
        if (roll == 0.0) {
            return axis_ == Axis::Y ? 0.0 : inPlane(body, kRightAngle);
        }
        return inPlane(body, kRightAngle) * (axis_ == Axis::Y ? std::sin(roll) : std::cos(roll));
    }

    double fromJolt(const Shaking& shaking) const {
        const Jolt& jolt = at(shaking.chest, shaking.upperArm, shaking.wrist);
        if (axis_ == Axis::X) {
            return jolt.along;
        }
        return axis_ == Axis::Y ? jolt.across : jolt.outward;
    }

    /// In the direction that is `turn` radians on from the segment's own.
    double inPlane(const BodyState& body, double turn) const {
        const Pose& pose = body.pose;
        const double weight = 1.0 + pose.shaking.lift;
        if (site_ == Site::Chest) {
            return -weight * std::cos(pose.trunk.angle + kBreathingTilt * body.inspiration + turn);
        }
        if (site_ == Site::UpperArm) {
            const double angle = pose.upperArm.angle + turn;
            return swing(pose.upperArm, kUpperArmPlace, angle) - weight * std::cos(angle);
        }
        const double angle = pose.forearm.angle + turn;
        return swing(pose.upperArm, 1.0, angle) + swing(pose.forearm, kWristPlace, angle) -
               weight * std::cos(angle);
    }

    /// Whichever belongs to this sensor's site.
    template <typename T>
    const T& at(const T& chest, const T& upperArm, const T& wrist) const {
        if (site_ == Site::Chest) {
            return chest;
        }
        return site_ == Site::UpperArm ? upperArm : wrist;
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
