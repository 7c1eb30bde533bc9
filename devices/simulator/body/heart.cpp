#include "devices/simulator/body/heart.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr Duration kRefractoryPeriod = 250ms;
/// Shares of the interval at 60 /min. Vagal tone, and with it both of these, fades as the rate rises.
constexpr double kSinusArrhythmia = 0.06;
constexpr double kSinusJitter = 0.008;
/// The SD of the logarithm of the intervals in atrial fibrillation.
constexpr double kFibrillationSpread = 0.2;
/// An ectopic beat comes after this share of the usual interval.
constexpr double kEctopicCoupling = 0.62;
/// The ventricles contract out of step in an ectopic beat, so it ejects later and less.
constexpr Duration kEctopicDelay = 35ms;
constexpr double kEctopicStroke = 0.6;
/// Shares of the interval in ventricular tachycardia: its SD, and how much longer the first one is.
constexpr double kCircuitJitter = 0.012;
constexpr double kCircuitEntry = 0.25;
/// The atria then beat on their own, and help to fill only some beats. The SD of the stroke volume.
constexpr double kDissociationSpread = 0.1;
/// The share by which the stroke volume falls over one inspiration.
constexpr double kBreathingStrokeSwing = 0.06;
/// Systolic time intervals shorten as the rate rises.
constexpr double kPreEjectionSharePerBpm = 0.002;
constexpr double kReferenceRate = 70.0;
constexpr Duration kEjectionAt60PerMinute = 320ms;

/// Frank-Starling: the stroke volume after filling for this share of the usual interval.
double strokeAfter(double intervalShare) {
    return std::max(0.1, 1.0 + 0.3 * (1.0 - std::exp(2.2 * (1.0 - intervalShare))));
}

} // namespace

std::optional<Heartbeat> Heart::nextBeat(Instant now, const BodyCondition& condition, double inspiration) {
    if (condition.rhythm == Rhythm::Asystole || condition.rhythm == Rhythm::VentricularFibrillation) {
        sinusTime_ = now;
        return std::nullopt;
    }
    Heartbeat beat;
    beat.usualInterval = Duration(1min) / condition.heartRate;
    double share = 1.0;
    if (condition.rhythm == Rhythm::AtrialFibrillation) {
        beat.pacemaker = Pacemaker::FibrillatingAtria;
        share = std::exp(kFibrillationSpread * (random_.normal() - kFibrillationSpread / 2.0));
    } else if (isVentricularTachycardia(condition.rhythm)) {
        beat.pacemaker = Pacemaker::VentricularCircuit;
        share +=
            kCircuitJitter * random_.normal() + (last_.pacemaker == beat.pacemaker ? 0.0 : kCircuitEntry);
    } else {
        const double vagalTone = condition.variability * std::min(1.0, seconds(beat.usualInterval));
        share += vagalTone * (kSinusJitter * random_.normal() - kSinusArrhythmia * inspiration);
    }
    sinusTime_ = std::max(sinusTime_ + share * beat.usualInterval, last_.rWave + kRefractoryPeriod);
    beat.rWave = sinusTime_;

    // No ectopic beat follows another, so the chance is that among the other beats.
    const double ectopics = condition.ectopicsPerMinute;
    if (random_.uniform() * (condition.heartRate - ectopics) < ectopics &&
        last_.pacemaker != Pacemaker::Ventricle && beat.pacemaker != Pacemaker::VentricularCircuit) {
        beat.pacemaker = Pacemaker::Ventricle;
        beat.rWave = std::min(
            beat.rWave, last_.rWave + std::max(kEctopicCoupling * beat.usualInterval, kRefractoryPeriod));
    }
    return pumping(beat, condition, inspiration);
}

Heartbeat Heart::beatAt(Instant rWave, const BodyCondition& condition, double inspiration) {
    return pumping({.rWave = rWave, .usualInterval = Duration(1min) / condition.heartRate}, condition,
                   inspiration);
}

Heartbeat Heart::pumping(Heartbeat beat, const BodyCondition& condition, double inspiration) {
    beat.stroke = strokeAfter((beat.rWave - last_.rWave) / beat.usualInterval) *
                  (1.0 - kBreathingStrokeSwing * condition.variability * inspiration);
    beat.preEjection = 1ms * condition.preEjectionMs *
                       (1.0 - kPreEjectionSharePerBpm * (condition.heartRate - kReferenceRate));
    if (beat.pacemaker == Pacemaker::Ventricle) {
        beat.stroke *= kEctopicStroke;
        beat.preEjection += kEctopicDelay;
    } else if (beat.pacemaker == Pacemaker::VentricularCircuit) {
        beat.stroke *= 1.0 + kDissociationSpread * random_.normal();
        beat.preEjection += kEctopicDelay;
    }
    if (!pumps(condition.rhythm)) {
        beat.stroke = 0.0;
    }
    beat.ejection = kEjectionAt60PerMinute * std::sqrt(std::min(seconds(beat.usualInterval), 1.3)) *
                    (0.75 + 0.25 * beat.stroke);
    last_ = beat;
    return beat;
}

} // namespace pulseward
