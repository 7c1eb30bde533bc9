#include "algorithms/pressure/finger/finger_pump.h"

namespace pulseward {
namespace {

constexpr Pressure kRampStart = 15_mmHg;
constexpr Pressure kHighestDiastolicRamp = 220_mmHg;
/// The ramp's speed in mmHg/s. It grows with the pressure, so that a high one is still reached in time.
constexpr double kRampSpeed = 4.0;
constexpr double kRampSpeedPerMmHg = 0.025;
/// So that the cuff alone still lets a narrow pulse through.
constexpr Pressure kBeforeDiastolic = 8_mmHg;
constexpr Duration kRampPause = 1500ms;
constexpr Pressure kBlanchingMargin = 50_mmHg;
constexpr Duration kBlanchingTime = 3s;
/// The sleeve stays this far below DIA, lest the sine's peak collapse the arteries.
constexpr Pressure kBelowDiastolic = 25_mmHg;
constexpr Pressure kUsualHold = 40_mmHg;
constexpr Pressure kLowestHold = 22_mmHg;
constexpr Pressure kInducedSwing = 20_mmHg;
/// Half way between the heart's first two harmonics.
constexpr double kInducedPerBeat = 1.5;
constexpr double kAssumedPulseRate = 70.0;
constexpr double kSlowestSineHz = 0.7;
constexpr double kFastestSineHz = 4.5;
constexpr Duration kSineFollowsIn = 2s;
constexpr double kSteeringMmHgPerSecond = 3.0;

} // namespace

void FingerPump::enter(Stage stage, const FingerCuffCommand& command, Instant now) {
    stage_ = stage;
    stageStart_ = now;
    command_ = command;
}

std::optional<Phrase> FingerPump::occlude(const FingerCalibration& calibration, Instant now) {
    if (stage_ == Stage::Diastolic && calibration.diastolic()) {
        hold_ = std::clamp(*calibration.diastolic() - kBelowDiastolic, kLowestHold, kUsualHold);
        enter(Stage::Systolic,
              {.cuff = true, .level = std::max(kRampStart, *calibration.diastolic() - kBeforeDiastolic)},
              now);
    } else if (stage_ == Stage::Systolic && calibration.systolic()) {
        const Pressure level = std::min(*calibration.systolic() + kBlanchingMargin, kHighestFingerPressure);
        enter(Stage::Blanching, {.sleeve = true, .level = level}, now);
    } else if (now - stageStart_ > kRampPause) {
        const double speed = kRampSpeed + kRampSpeedPerMmHg * command_.level.mmHg;
        const Pressure next = command_.level + Pressure{speed * seconds(kTickLength)};
        if (stage_ == Stage::Diastolic && next > kHighestDiastolicRamp) {
            return Phrase{
                PULSEWARD_TEXT("The finger cuff finds no pulse. Check the finger, and the patient.")};
        }
        if (next > kHighestFingerPressure) {
            return Phrase{PULSEWARD_TEXT("The finger cuff cannot stop the pulse. Check its fit.")};
        }
        command_.level = next;
    }
    return std::nullopt;
}

void FingerPump::followPulse(const FingerMeter& meter) {
    const double wanted = std::clamp(kInducedPerBeat * meter.pulseRate().value_or(kAssumedPulseRate) / 60.0,
                                     kSlowestSineHz, kFastestSineHz);
    command_.swingHz =
        command_.swingHz == 0.0 ? wanted : std::lerp(command_.swingHz, wanted, kTickLength / kSineFollowsIn);
}

void FingerPump::steer(const FingerMeter& meter, bool closedLoop) {
    const Pressure wanted = closedLoop ? meter.balancingSleeve().value_or(command_.level) : hold_;
    const Pressure most{kSteeringMmHgPerSecond * seconds(kTickLength)};
    const Pressure moved = std::clamp(wanted, command_.level - most, command_.level + most);
    command_.level = std::clamp(moved, kLowestSleeve, kHighestSleeve);
    isAtItsEnd_ = command_.level != moved;
}

std::optional<Phrase> FingerPump::step(const FingerMeter& meter, bool closedLoop, Instant now) {
    const Duration age = now - stageStart_;
    const FingerCalibration& calibration = meter.calibration();
    switch (stage_) {
    case Stage::Venting:
        if (calibration.stage() == FingerStage::Vented) {
            enter(Stage::Diastolic, {.cuff = true, .sleeve = true, .level = kRampStart}, now);
        }
        break;
    case Stage::Diastolic:
    case Stage::Systolic:
        return occlude(calibration, now);
    case Stage::Blanching:
        if (age >= kBlanchingTime) {
            enter(Stage::Gains, {.sleeve = true, .level = hold_ + kFingerGainRise, .swing = kInducedSwing},
                  now);
            followPulse(meter);
        }
        break;
    case Stage::Gains:
        if (meter.isTracking()) {
            enter(Stage::Watching, command_, now);
        } else if (meter.hasFailed() || age > 3 * kFingerGainStep) {
            return Phrase{
                PULSEWARD_TEXT("The finger cuff could not calibrate. Keep the hand still and warm.")};
        } else if (calibration.stage() == FingerStage::Holding &&
                   now - calibration.stageStart() >= kFingerGainStep) {
            command_.level = hold_;
        }
        break;
    case Stage::Watching:
        followPulse(meter);
        steer(meter, closedLoop);
        break;
    }
    return std::nullopt;
}

FingerPhase FingerPump::phase() const {
    if (stage_ == Stage::Watching) {
        return FingerPhase::Monitoring;
    }
    return stage_ <= Stage::Diastolic ? FingerPhase::CalibratingDiastolic : FingerPhase::CalibratingSystolic;
}

} // namespace pulseward
