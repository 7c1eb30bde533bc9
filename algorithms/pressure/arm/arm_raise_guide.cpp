#include "algorithms/pressure/arm/arm_raise_guide.h"

#include "algorithms/pressure/arm/arm_response.h"

namespace pulseward {
namespace {

/// A rest, and the time for its last beats to be reported.
constexpr Duration kHold = ArmResponse::kRest + 5s;
constexpr Duration kPatience = 60s;
/// An arm resting on the bed will do for one that hangs.
constexpr double kHighestLowWristM = 0.1;
constexpr double kLeastTravelM = 0.35;

} // namespace

void ArmRaiseGuide::start(Instant now) {
    status_.outcome.reset();
    status_.slope.reset();
    measured_.reset();
    ask(ArmPrompt::LetHang, now);
}

void ArmRaiseGuide::cancel(Phrase why) {
    if (status_.prompt != ArmPrompt::None) {
        ask(ArmPrompt::None, {});
        status_.outcome = std::move(why);
    }
}

void ArmRaiseGuide::ask(ArmPrompt prompt, Instant now) {
    status_.prompt = prompt;
    status_.inPosition = false;
    status_.holdFor = prompt == ArmPrompt::None ? Duration() : kHold;
    askedAt_ = inPositionSince_ = now;
}

bool ArmRaiseGuide::isInPosition(Instant now, const ArmTracker& arm) const {
    const double height = *status_.wristHeightM;
    if (arm.poseAt(now).moving) {
        return false;
    }
    if (status_.prompt == ArmPrompt::LetHang) {
        return height <= kHighestLowWristM;
    }
    return (status_.prompt == ArmPrompt::Raise ? height - heightBeforeM_ : heightBeforeM_ - height) >=
           kLeastTravelM;
}

void ArmRaiseGuide::update(Instant now, ArmTracker& arm) {
    status_.available = arm.hasSensors();
    status_.wristHeightM = arm.wristHeightM();
    status_.hydrostatic = arm.hydrostatic();
    if (status_.prompt == ArmPrompt::None) {
        return;
    }
    if (!status_.wristHeightM) {
        cancel({PULSEWARD_TEXT("Stopped: there is no signal from the arm's sensors")});
        return;
    }
    status_.inPosition = isInPosition(now, arm);
    if (!status_.inPosition) {
        inPositionSince_ = now;
        if (now - askedAt_ > kPatience) {
            cancel({PULSEWARD_TEXT("Stopped: the arm was not held still in the position")});
            return;
        }
    }
    status_.holdFor = kHold - (now - inPositionSince_);
    if (status_.holdFor > 0s) {
        return;
    }
    heightBeforeM_ = *status_.wristHeightM;
    if (status_.prompt == ArmPrompt::LetHang) {
        arm.takeAsHanging();
        measured_.reset();
        ask(ArmPrompt::Raise, now);
    } else if (status_.prompt == ArmPrompt::Raise) {
        ask(ArmPrompt::Lower, now);
    } else {
        finish();
    }
}

void ArmRaiseGuide::add(const SlopeEvidence& slope) {
    if (!measured_) {
        measured_ = slope;
        return;
    }
    const double gain = 1.0 / (1.0 + std::pow(slope.sd / measured_->sd, 2));
    measured_ = {std::lerp(measured_->mmHgPerMs, slope.mmHgPerMs, gain),
                 std::sqrt(1.0 - gain) * measured_->sd};
}

void ArmRaiseGuide::finish() {
    ask(ArmPrompt::None, {});
    status_.slope = measured_;
    status_.outcome = {measured_
                           ? PULSEWARD_TEXT("Done: the continuous pressure has learned from the arm raise")
                           : PULSEWARD_TEXT("Nothing was learned: the pulse was unclear or did not respond")};
}

} // namespace pulseward
