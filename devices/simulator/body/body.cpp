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

Body::Body(std::uint64_t seed, const BodyCondition& initial, const BodyBuild& build,
           std::shared_ptr<const ArterialTrace> trace)
    : lungs_(seed), heart_(seed), field_(seed), circulation_(initial),
      skeleton_(seed, initial, build.heightCm), tissue_(seed),
      arm_(initial, skeleton_.pose(), build.arterialStiffness), mayerWaves_(seed, "mayer", 4s),
      arousal_(seed, "arousal", 45s), pressureDrift_(seed, "pressure", 4min),
      vascularTone_(seed, "tone", 10min), oxygenDrift_(seed, "oxygen", 40s),
      temperatureDrift_(seed, "temperature", 15min), trace_(std::move(trace)) {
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
    if (trace_) {
        followTrace(varied);
    }
    arm_.follow(skeleton_.pose(), now);
}

void Body::followTrace(BodyCondition& condition) const {
    constexpr int kStrokesForRate = 4;
    const ArterialTrace::Stroke stroke = trace_->stroke(strokeToPlan_);
    const Duration span = trace_->stroke(strokeToPlan_ + kStrokesForRate).foot - stroke.foot;
    // The rest of the body is kept within what a scenario may ask of it, whatever the line shows.
    condition.rhythm = Rhythm::Sinus;
    condition.heartRate = std::clamp(perMinute(span / kStrokesForRate), 20.0, 220.0);
    condition.diaMmHg = std::clamp(stroke.dia.mmHg, 20.0, 160.0);
    condition.sysMmHg = std::clamp(stroke.sys.mmHg, condition.diaMmHg + 10.0, 260.0);
}

Heartbeat Body::nextRecordedBeat(Instant now) {
    const BodyCondition& condition = state_.condition;
    const Pressure mean{(condition.sysMmHg + 2.0 * condition.diaMmHg) / 3.0};
    const Duration lead = 1ms * condition.preEjectionMs + transitTime(1ms * condition.transitMs, mean);
    while (trace_->stroke(strokeToPlan_).foot - lead <= now) {
        ++strokeToPlan_;
    }
    return heart_.beatAt(trace_->stroke(strokeToPlan_++).foot - lead, condition, state_.inspiration);
}

void Body::beat(Instant now) {
    const BodyCondition& condition = state_.condition;
    if (nextBeat_ && nextBeat_->stroke > 0.0) {
        circulation_.add(*nextBeat_, condition,
                         [&](Pressure mean) { return transitTime(1ms * condition.transitMs, mean); });
        arm_.add(*nextBeat_, condition);
    }
    nextBeat_ = trace_ ? nextRecordedBeat(now) : heart_.nextBeat(now, condition, state_.inspiration);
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
    if (trace_) {
        while (trace_->stroke(strokeToArrive_).foot <= now) {
            ++strokeToArrive_;
        }
        state_.radialPressure = trace_->at(now);
        state_.pulseArrival = strokeToArrive_ > 0 ? trace_->stroke(strokeToArrive_ - 1).foot : Instant();
    }
    arm_.step(now, kStep, chestFactor, cuff);
    state_.lumenUnderCuff = arm_.lumenUnderCuff();
    state_.fingerBlood =
        arm_.fingerBlood() - kVenousSwing * smoothStep(1.0 - cuff / kVeinsShutAt) * state_.inspiration;
    return state_;
}

} // namespace pulseward
