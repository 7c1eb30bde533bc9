#include "algorithms/motion/pose_guide.h"

namespace pulseward {
namespace {

constexpr int kHoldTicks = 3 * kTicksPerSecond;
/// Above the sway of a standing patient, and below their steps.
constexpr double kHeldPoseG = 0.07;
constexpr Duration kPatienceForStillness = 30s;
/// Time enough to help a patient out of bed.
constexpr Duration kPatienceForPose = 10min;
/// The poses are a right angle apart, give or take a raised bed and a stoop.
constexpr double kLeastDegreesApart = 45.0;
constexpr double kMostDegreesApart = 135.0;
/// The ribs curve away, so a sensor beside the breastbone faces sideways. This is the sine of 15°.
constexpr double kLeastSideways = 0.26;

Text placeOf(const TorsoAxes& axes) {
    if (std::abs(axes.toRight.z) >= kLeastSideways) {
        return axes.toRight.z > 0.0 ? PULSEWARD_TEXT("Done: the sensor is on the right of the chest")
                                    : PULSEWARD_TEXT("Done: the sensor is on the left of the chest");
    }
    return axes.outOfChest.z >= 0.0 ? PULSEWARD_TEXT("Done: the sensor is on the middle of the chest")
                                    : PULSEWARD_TEXT("Done: the sensor is face down, or on the back");
}

} // namespace

void PoseGuide::start(Instant now) {
    if (!status_.available) {
        end(PULSEWARD_TEXT("Not started: there is no chest sensor"));
        return;
    }
    status_.outcome.reset();
    ask(PosePrompt::Stand, now);
}

void PoseGuide::confirm(Instant now) {
    if (status_.prompt != PosePrompt::None && !status_.measuring) {
        status_.measuring = true;
        status_.holdFor = kHoldTicks * kTickLength;
        waitingSince_ = now;
    }
}

void PoseGuide::cancel() {
    if (status_.prompt != PosePrompt::None) {
        end(PULSEWARD_TEXT("Cancelled: the posture calibration is unchanged"));
    }
}

void PoseGuide::ask(PosePrompt prompt, Instant now) {
    status_.prompt = prompt;
    status_.measuring = false;
    status_.holdFor = {};
    waitingSince_ = now;
    stillTicks_ = 0;
}

void PoseGuide::end(Text outcome) {
    ask(PosePrompt::None, {});
    status_.outcome = Phrase{std::move(outcome)};
}

std::optional<TorsoAxes> PoseGuide::process(const WornSensor& chest, Instant now) {
    if (status_.prompt == PosePrompt::None) {
        return std::nullopt;
    }
    if (chest.isOff()) {
        end(PULSEWARD_TEXT("Stopped: there is no signal from the chest sensor"));
    } else if (now - waitingSince_ > (status_.measuring ? kPatienceForStillness : kPatienceForPose)) {
        end(status_.measuring ? PULSEWARD_TEXT("Stopped: the patient did not keep still")
                              : PULSEWARD_TEXT("Stopped: the pose was not confirmed"));
    } else if (status_.measuring) {
        stillTicks_ = chest.isHeard() && chest.unrest() < kHeldPoseG ? stillTicks_ + 1 : 0;
        status_.holdFor = (kHoldTicks - stillTicks_) * kTickLength;
    }
    if (stillTicks_ < kHoldTicks) {
        return std::nullopt;
    }
    if (status_.prompt == PosePrompt::LieOnBack) {
        return finish(chest.up());
    }
    standing_ = chest.up();
    ask(PosePrompt::LieOnBack, now);
    return std::nullopt;
}

std::optional<TorsoAxes> PoseGuide::finish(const AccelVector& lying) {
    const double apart = standing_.degreesTo(lying);
    if (apart < kLeastDegreesApart || apart > kMostDegreesApart) {
        end(PULSEWARD_TEXT("Failed: the two poses were not standing and lying flat"));
        return std::nullopt;
    }
    const AccelVector toHead = standing_.direction();
    const AccelVector toRight = lying.cross(toHead).direction();
    const TorsoAxes axes{toHead, toRight, toHead.cross(toRight)};
    end(placeOf(axes));
    return axes;
}

} // namespace pulseward
