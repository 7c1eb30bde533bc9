#include "devices/simulator/body/body.h"

#include "devices/simulator/body/artery.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kStep{1.0 / kBodyRateHz};
constexpr double kMeanLungVolume = 0.42;
/// Inspiration lowers the pressure in the chest, and so in the arteries, by this share.
constexpr double kBreathingPressureSwing = 0.02;

/// The veins of the finger empty on inspiration, by this share of a pulse.
constexpr double kVenousSwing = 0.12;
/// A cuff at this pressure has shut the veins, so that breathing no longer reaches the finger.
constexpr Pressure kVeinsShutAt = 30_mmHg;

} // namespace

Body::Body(std::uint64_t seed, const BodyCondition& initial, const BodyBuild& build)
    : lungs_(seed), heart_(seed), field_(seed), circulation_(initial),
      skeleton_(seed, initial, build.heightCm), tissue_(seed),
      arm_(initial, skeleton_.pose(), build.arterialStiffness), mayerWaves_(seed, "mayer", 4s),
      arousal_(seed, "arousal", 45s), pressureDrift_(seed, "pressure", 4min),
      vascularTone_(seed, "tone", 10min), oxygenDrift_(seed, "oxygen", 40s),
      temperatureDrift_(seed, "temperature", 15min) {
    follow(initial);
}

void Body::follow(const BodyCondition& condition) {
    const Instant now = state_.time;
    const double scale = condition.variability;
    const double mayer = scale * mayerWaves_.at(now);
    const double arousal = scale * arousal_.at(now);
    // Each factor below is an SD: a share of the value where it multiplies, else in the value's unit.
    const double pressure = 1.0 + 0.007 * mayer + 0.01 * arousal + 0.015 * scale * pressureDrift_.at(now);
    BodyCondition& varied = state_.condition;
    varied = condition;
    reserves_.limit(now, varied);
    varied.sysMmHg *= pressure;
    varied.diaMmHg *= pressure;
    varied.heartRate *= 1.0 - 0.012 * mayer + 0.018 * arousal;
    varied.perfusionPercent *= 1.0 - 0.04 * arousal;
    varied.transitMs *= 1.0 + 0.012 * condition.toneDrift * vascularTone_.at(now);
    varied.spo2 = std::min(100.0, varied.spo2 + 0.35 * scale * oxygenDrift_.at(now));
    varied.tempCelsius += 0.05 * scale * temperatureDrift_.at(now);
    arm_.follow(skeleton_.pose(), now);
}

void Body::beat(Instant now) {
    const BodyCondition& condition = state_.condition;
    if (nextBeat_ && nextBeat_->stroke > 0.0) {
        circulation_.add(*nextBeat_, condition,
                         [&](Pressure mean) { return transitTime(1ms * condition.transitMs, mean); });
        arm_.add(*nextBeat_, condition);
    }
    nextBeat_ = heart_.nextBeat(now, condition, state_.inspiration);
    if (nextBeat_) {
        field_.add(*nextBeat_);
        chestBlood_.add(*nextBeat_);
    } else {
        field_.stopBeating(now, condition.rhythm);
    }
    if (!pumps(condition.rhythm)) {
        circulation_.arrest(now);
        arm_.arrest(now);
    }
}

const BodyState& Body::step(Pressure cuff) {
    const Instant now = atSecond(static_cast<double>(steps_++) / kBodyRateHz);
    state_.time = now;
    state_.inspiration = lungs_.volumeAt(now, state_.condition) - kMeanLungVolume;
    const BodyCondition& condition = state_.condition;
    if (!nextBeat_ || now >= nextBeat_->rWave) {
        beat(now);
    }
    state_.heartVector = field_.at(now, state_.inspiration);
    state_.chestBlood = chestBlood_.step(now, kStep);
    skeleton_.step(now, kStep, condition);
    state_.pose = skeleton_.pose();
    state_.tissue = tissue_.step(now, kStep, state_.pose.shaking);

    const double chestFactor = 1.0 - kBreathingPressureSwing * state_.inspiration;
    state_.radialPressure = chestFactor * circulation_.at(now);
    state_.pulseArrival = circulation_.lastArrival();
    arm_.step(now, kStep, chestFactor, cuff);
    state_.lumenUnderCuff = arm_.lumenUnderCuff();
    state_.fingerBlood =
        arm_.fingerBlood() - kVenousSwing * smoothStep(1.0 - cuff / kVeinsShutAt) * state_.inspiration;
    return state_;
}

} // namespace pulseward
