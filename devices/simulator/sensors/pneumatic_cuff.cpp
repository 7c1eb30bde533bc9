#include "devices/simulator/sensors/pneumatic_cuff.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace pulseward {
namespace {

constexpr double kStepSeconds = 1.0 / kBodyRateHz;
constexpr double kAtmosphereMmHg = 760.0;

constexpr double kPumpMlPerSecond = 14.0;
constexpr double kPumpStallMmHg = 450.0;
constexpr double kMotorLagSeconds = 0.08;
/// The pump's strokes at full speed, and the ripple that they leave at the transducer.
constexpr double kStrokesPerSecond = 45.0;
constexpr double kSlowestStrokeShare = 0.4;
constexpr double kRippleMmHg = 0.25;
constexpr double kNoiseMmHg = 0.02;

/// An orifice passes this many ml a second, times the square root of the pressure in mmHg.
constexpr double kBleedOrifice = 0.43;
constexpr double kDumpOrifice = 8.0;
constexpr double kSeepageOrifice = 0.002;
constexpr double kLeakOrifice = 2.0;
constexpr double kOpenHoseOrifice = 12.0;
/// A spring valve, which needs no power and passes all that the pump can give.
constexpr double kReliefMmHg = 295.0;

/// A bladder takes up slack first. Once taut, it yields little more than its air compresses.
constexpr double kTautMlPerMmHg = 0.42;
constexpr double kSlackMlPerMmHg = 1.3;
constexpr double kSlackFadesMmHg = 16.0;
constexpr double kHoseMlPerMmHg = 0.03;
constexpr double kAdultArmCm = 30.0;
constexpr double kArteryMl = 1.5;
/// A slack cuff hardly touches the arm.
constexpr double kContactMmHg = 12.0;
constexpr double kKnockMl = 4.0;
/// A moving arm presses on the bladder.
constexpr double kMlPerShift = 5.0;

double bladderScaleOf(std::optional<CuffSize> size, double armCm) {
    constexpr double kSmallBelowCm = 26.0;
    constexpr double kLargeAboveCm = 35.0;
    if (size ? size == CuffSize::Small : armCm < kSmallBelowCm) {
        return 0.7;
    }
    return (size ? size == CuffSize::Large : armCm > kLargeAboveCm) ? 1.45 : 1.0;
}

} // namespace

PneumaticCuff::PneumaticCuff(std::uint64_t seed, OwnCuffPlan plan, double armCm)
    : Sensor("CUFF", "mmHg", 125, 0.01), plan_(std::move(plan)),
      bladderScale_(bladderScaleOf(plan_.size, armCm)), arteryScale_(armCm / kAdultArmCm),
      noise_(seed, "CUFF"), knocks_(seed, "knocks", 220ms) {}

void PneumaticCuff::command(const CuffCommand& command, Instant time) {
    const auto share = [](double value) { return value > 0.0 ? std::min(value, 1.0) : 0.0; };
    command_ = {.pump = share(command.pump), .bleed = share(command.bleed), .dump = command.dump};
    commandedAt_ = time;
}

bool PneumaticCuff::has(CuffFault fault, Instant time) const {
    return std::ranges::any_of(plan_.faults, [&](const CuffFaultSpell& spell) {
        return spell.fault == fault && time >= spell.start && time < spell.end;
    });
}

double PneumaticCuff::netFlow(Instant time) const {
    double orifice = kSeepageOrifice + kBleedOrifice * command_.bleed;
    orifice += command_.dump && !has(CuffFault::StuckValve, time) ? kDumpOrifice : 0.0;
    orifice += has(CuffFault::Leak, time) ? kLeakOrifice : 0.0;
    orifice += has(CuffFault::Off, time) ? kOpenHoseOrifice : 0.0;
    return kPumpMlPerSecond * motorSpeed_ * (1.0 - hoseMmHg_ / kPumpStallMmHg) -
           orifice * std::sqrt(hoseMmHg_);
}

Pressure PneumaticCuff::step(const BodyState& body) {
    const Instant now = body.time;
    if (now - commandedAt_ >= kCuffVentsAfterSilence) {
        command_ = {.bleed = 1.0};
    }
    constexpr double kStoppedSpeed = 1e-4;
    motorSpeed_ += (command_.pump - motorSpeed_) * kStepSeconds / kMotorLagSeconds;
    motorSpeed_ = motorSpeed_ < kStoppedSpeed ? 0.0 : motorSpeed_;
    motorTurns_ += kStrokesPerSecond * std::lerp(kSlowestStrokeShare, 1.0, motorSpeed_) * kStepSeconds;

    const double displaced = kArteryMl * arteryScale_ * body.lumenUnderCuff +
                             kMlPerShift * body.tissue.upperArm +
                             (has(CuffFault::Bump, now) ? kKnockMl * knocks_.at(now) : 0.0);
    const double squeezedMl = displaced - std::exchange(displacedMl_, displaced);
    if (motorSpeed_ == 0.0 && hoseMmHg_ == 0.0 && bladderMmHg_ == 0.0) {
        return {};
    }
    const double airMl = netFlow(now) * kStepSeconds;
    if (has(CuffFault::Block, now)) {
        // The kink shuts the bladder's air in, and leaves the pump only the hose to fill.
        hoseMmHg_ = std::clamp(hoseMmHg_ + airMl / kHoseMlPerMmHg, 0.0, kReliefMmHg);
    } else {
        const double contact = -std::expm1(-bladderMmHg_ / kContactMmHg);
        const double compliance =
            bladderScale_ * (kTautMlPerMmHg + kSlackMlPerMmHg * std::exp(-bladderMmHg_ / kSlackFadesMmHg));
        const double addedMl = airMl + contact * squeezedMl * (1.0 + bladderMmHg_ / kAtmosphereMmHg);
        hoseMmHg_ = bladderMmHg_ = std::clamp(bladderMmHg_ + addedMl / compliance, 0.0, kReliefMmHg);
    }
    return {bladderMmHg_};
}

double PneumaticCuff::measure(const BodyState& body) {
    const double ripple =
        motorSpeed_ > 0.0 ? kRippleMmHg * motorSpeed_ * std::sin(2.0 * std::numbers::pi * motorTurns_) : 0.0;
    return hoseMmHg_ + ripple + body.condition.noise * kNoiseMmHg * noise_.normal();
}

} // namespace pulseward
