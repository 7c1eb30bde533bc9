#include "algorithms/pressure/arm/arm_tracker.h"

#include "algorithms/signal/statistics.h"

#include <numeric>

namespace pulseward {
namespace {

/// From the shoulder to the probe, for a patient of the usual height.
constexpr double kUsualArmM = 0.8;
constexpr double kUsualHeightCm = 175.0;
constexpr double kUpperArmShare = 0.45;

constexpr Duration kSmoothedOver = 400ms;
/// A reading this far from the smoothed one is movement; a turn of about 30°/s gives it.
constexpr double kMovingG = 0.2;
/// The pulse is unfit for timing until this long after a movement.
constexpr Duration kSettling = 1s;
/// The arteries fill and drain with this time constant.
constexpr Duration kTimingLag = 3s;
constexpr Duration kSilentAfter = 2s;
/// A sensor that reads less than this is falling or broken, and shows no direction.
constexpr double kLeastGravityG = 0.5;
/// A sensor sits at most 40° askew; a larger angle means that the arm is not hanging.
constexpr double kLeastHangingCosine = 0.77;
constexpr Duration kPosesKept = 10s;

double lengthOf(const std::array<double, 3>& v) {
    return std::hypot(v[0], v[1], v[2]);
}

} // namespace

ArmTracker::Segment::Segment(const Channels& all, Role x, Role y, Role z) {
    const auto first = findRole(all, x);
    const auto second = findRole(all, y);
    const auto third = findRole(all, z);
    if (first && second && third) {
        channels = {*first, *second, *third};
    }
}

void ArmTracker::Segment::process(const Tick& tick) {
    if (!channels) {
        return;
    }
    Vector reading{};
    std::ranges::transform(*channels, reading.begin(),
                           [&](std::size_t i) { return mean(tick.slices[i].values); });
    if (std::ranges::any_of(reading, isMissing) || lengthOf(reading) < kLeastGravityG) {
        if (tick.end - lastHeard > kSilentAfter) {
            up.reset();
            moving = false;
        }
        return;
    }
    lastHeard = tick.end;
    up = up.value_or(reading);
    Vector change{};
    for (std::size_t axis = 0; axis < change.size(); ++axis) {
        change[axis] = reading[axis] - (*up)[axis];
        (*up)[axis] += change[axis] * (kTickLength / kSmoothedOver);
    }
    moving = lengthOf(change) > kMovingG;
}

std::optional<double> ArmTracker::Segment::downness() const {
    if (!channels) {
        return 0.0;
    }
    if (!up) {
        return std::nullopt;
    }
    return -std::inner_product(up->begin(), up->end(), towardHand.begin(), 0.0) /
           std::max(lengthOf(*up), kLeastGravityG);
}

ArmTracker::ArmTracker(const Channels& channels)
    : upperArm_(channels, Role::ArmX, Role::ArmY, Role::ArmZ),
      forearm_(channels, Role::WristX, Role::WristY, Role::WristZ), lengthM_(kUsualArmM),
      poses_(static_cast<std::size_t>(kPosesKept / kTickLength)) {}

void ArmTracker::process(const Tick& tick) {
    if (!hasSensors()) {
        return;
    }
    upperArm_.process(tick);
    forearm_.process(tick);
    if (upperArm_.moving || forearm_.moving) {
        lastMoved_ = tick.end;
    }
    if (const auto now = hydrostatic()) {
        lagged_ = lagged_ ? *lagged_ + kTickLength / kTimingLag * (*now - *lagged_) : *now;
    }
    poses_.push({lagged_.value_or(Pressure()), lastMoved_ && tick.end - *lastMoved_ <= kSettling});
}

void ArmTracker::setBodyHeight(std::optional<double> heightCm) {
    lengthM_ = kUsualArmM * heightCm.value_or(kUsualHeightCm) / kUsualHeightCm;
}

void ArmTracker::takeAsHanging() {
    for (Segment* segment : {&upperArm_, &forearm_}) {
        if (segment->up && -(*segment->up)[0] > kLeastHangingCosine * lengthOf(*segment->up)) {
            const double length = lengthOf(*segment->up);
            std::ranges::transform(*segment->up, segment->towardHand.begin(),
                                   [=](double g) { return -g / length; });
        }
    }
}

std::optional<double> ArmTracker::elbowHeightM() const {
    const auto down = upperArm_.downness();
    return down && hasSensors() ? std::optional(-kUpperArmShare * lengthM_ * *down) : std::nullopt;
}

std::optional<double> ArmTracker::wristHeightM() const {
    const auto elbow = elbowHeightM();
    const auto down = forearm_.downness();
    return elbow && down ? std::optional(*elbow - (1.0 - kUpperArmShare) * lengthM_ * *down) : std::nullopt;
}

std::optional<Pressure> ArmTracker::hydrostatic() const {
    const auto wrist = wristHeightM();
    if (!wrist) {
        return std::nullopt;
    }
    const double elbow = *elbowHeightM();
    return (kUpperArmShare * elbow / 2.0 + (1.0 - kUpperArmShare) * (*wrist + elbow) / 2.0) *
           kPerMetreOfBlood;
}

ArmPose ArmTracker::poseAt(Instant time) const {
    if (poses_.count() == 0) {
        return {};
    }
    return poses_[std::clamp(samplesBefore(time, kTicksPerSecond), poses_.oldest(), poses_.count() - 1)];
}

void ArmTracker::save(Memo& memo) const {
    memo.put("upper_arm_axis", {upperArm_.towardHand.begin(), upperArm_.towardHand.end()});
    memo.put("forearm_axis", {forearm_.towardHand.begin(), forearm_.towardHand.end()});
    if (lagged_) {
        memo.put("arm_column", {lagged_->mmHg});
    }
}

void ArmTracker::restore(const Memo& memo) {
    upperArm_.towardHand = memo.get<3>("upper_arm_axis").value_or(upperArm_.towardHand);
    forearm_.towardHand = memo.get<3>("forearm_axis").value_or(forearm_.towardHand);
    if (const auto row = memo.get<1>("arm_column")) {
        lagged_ = Pressure{row->front()};
    }
}

} // namespace pulseward
