#include "devices/simulator/body/body.h"

#include "devices/simulator/body/artery.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kStep{1.0 / kBodyRateHz};
constexpr double kMeanLungVolume = 0.42;
/// Inspiration lowers the pressure in the chest, and so in the arteries, by this share.
constexpr double kBreathingPressureSwing = 0.02;

/// The fingertip fills through a fast and a slow path, which rounds the pulse and softens its notch.
constexpr Duration kArterioleLag = 35ms;
constexpr Duration kCapillaryLag = 160ms;
constexpr double kCapillaryShare = 0.15;
/// Makes up for the height that the two lags take from a usual pulse.
constexpr double kFingerGain = 1.1;
/// The veins of the finger empty on inspiration, by this share of a pulse.
constexpr double kVenousSwing = 0.12;

} // namespace

Body::Body(std::uint64_t seed, const BodyCondition& initial)
    : lungs_(seed), heart_(seed), field_(seed), circulation_(initial), mayerWaves_(seed, "mayer", 4s),
      arousal_(seed, "arousal", 45s), pressureDrift_(seed, "pressure", 4min),
      vascularTone_(seed, "tone", 10min), oxygenDrift_(seed, "oxygen", 40s),
      temperatureDrift_(seed, "temperature", 15min), arterioles_(distension({initial.diaMmHg})),
      capillaries_(arterioles_) {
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
    varied.sysMmHg *= pressure;
    varied.diaMmHg *= pressure;
    varied.heartRate *= 1.0 - 0.012 * mayer + 0.018 * arousal;
    varied.perfusionPercent *= 1.0 - 0.04 * arousal;
    varied.transitMs *= 1.0 + 0.012 * condition.toneDrift * vascularTone_.at(now);
    varied.spo2 = std::min(100.0, condition.spo2 + 0.35 * scale * oxygenDrift_.at(now));
    varied.tempCelsius += 0.05 * scale * temperatureDrift_.at(now);
}

const BodyState& Body::step() {
    const Instant now = atSecond(static_cast<double>(steps_++) / kBodyRateHz);
    state_.time = now;
    state_.inspiration = lungs_.volumeAt(now, state_.condition) - kMeanLungVolume;
    if (now >= nextRWave_) {
        const Heartbeat beat = heart_.nextBeat(state_.condition, state_.inspiration);
        field_.add(beat);
        circulation_.add(beat, state_.condition);
        nextRWave_ = beat.rWave;
    }
    state_.heartVector = field_.at(now, state_.inspiration);
    state_.radialPressure = (1.0 - kBreathingPressureSwing * state_.inspiration) * circulation_.at(now);
    state_.pulseArrival = circulation_.lastArrival();

    arterioles_ += (distension(state_.radialPressure) - arterioles_) * (kStep / kArterioleLag);
    capillaries_ += (arterioles_ - capillaries_) * (kStep / kCapillaryLag);
    state_.fingerBlood = kFingerGain * (arterioles_ + kCapillaryShare * (capillaries_ - arterioles_)) -
                         kVenousSwing * state_.inspiration;
    return state_;
}

} // namespace pulseward
