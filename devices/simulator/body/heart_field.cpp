#include "devices/simulator/body/heart_field.h"

#include <algorithm>
#include <numbers>

namespace pulseward {
namespace {

constexpr double kFibrillationHz = 6.2;
constexpr double kFibrillationMv = 0.035;
/// What one full inspiration does to the heart's axis and to the size of its signal.
constexpr double kAxisTurnRadians = 0.06;
constexpr double kAmplitudeSwing = 0.09;
/// Ventricular fibrillation starts on the T wave of the last beat.
constexpr Duration kVulnerableAfter = 200ms;

} // namespace

void HeartField::add(const Heartbeat& beat) {
    const double r = seconds(beat.rWave);
    // Repolarisation follows Bazett's square root of the interval; conduction through the AV node, less so.
    const double qt = std::sqrt(std::min(seconds(beat.usualInterval), 1.4));
    const double pr = 0.35 + 0.65 * std::min(qt, 1.05);
    ventriclesFibrillateFrom_.reset();
    if (beat.pacemaker == Pacemaker::VentricularCircuit) {
        // The front creeps from muscle to muscle and turns as it goes, so the complex is wide and notched,
        // and differs between leads. It runs into its T wave, and that into the next complex.
        waves_.push_back({{r - 0.035, 0.022, 0.012}, {0.55, 0.05, 0.1}});
        waves_.push_back({{r, 0.022, 0.013}, {0.65, 1.25, -0.6}});
        waves_.push_back({{r + 0.04, 0.012, 0.022}, {0.65, -0.85, 0.1}});
        waves_.push_back({{r + 0.3 * qt, 0.08 * qt, 0.06 * qt}, {-0.4, -0.3, 0.25}});
        return;
    }
    if (beat.pacemaker == Pacemaker::Ventricle) {
        waves_.push_back({{r, 0.026, 0.019}, {1.05, 1.15, -0.6}});
        waves_.push_back({{r + 0.062, 0.02, 0.035}, {-0.3, -0.3, 0.1}});
        waves_.push_back({{r + 0.27 * qt, 0.075 * qt, 0.045 * qt}, {-0.36, -0.34, 0.2}});
        return;
    }
    fibrillating_ = beat.pacemaker == Pacemaker::FibrillatingAtria;
    if (!fibrillating_) {
        waves_.push_back({{r - 0.155 * pr, 0.024 * pr, 0.018 * pr}, {0.06, 0.11, 0.02}}); // P
        waves_.push_back({{r - 0.06 * pr, 0.025, 0.04}, {-0.01, -0.02, 0.0}}); // Atrial repolarisation
    }
    waves_.push_back({{r - 0.026, 0.007, 0.007}, {-0.09, -0.05, 0.1}});               // Q
    waves_.push_back({{r, 0.011, 0.009}, {1.05, 0.7, -0.15}});                        // R
    waves_.push_back({{r + 0.026, 0.008, 0.011}, {-0.22, -0.1, -0.35}});              // S
    waves_.push_back({{r + 0.17 * qt, 0.06 * qt, 0.06 * qt}, {0.025, 0.02, 0.02}});   // ST
    waves_.push_back({{r + 0.275 * qt, 0.052 * qt, 0.034 * qt}, {0.26, 0.16, 0.12}}); // T
    waves_.push_back({{r + 0.44 * qt, 0.03 * qt, 0.04 * qt}, {0.015, 0.008, 0.01}});  // U
}

void HeartField::stopBeating(Instant time, Rhythm rhythm) {
    fibrillating_ = false;
    if (rhythm != Rhythm::VentricularFibrillation) {
        ventriclesFibrillateFrom_.reset();
    } else if (!ventriclesFibrillateFrom_) {
        ventriclesFibrillateFrom_ = time + kVulnerableAfter;
    }
}

HeartVector HeartField::at(Instant time, double inspiration) {
    const double now = seconds(time);
    std::erase_if(waves_, [now](const Wave& wave) { return wave.shape.end() < now; });
    HeartVector sum;
    for (const Wave& wave : waves_) {
        sum.add(wave.shape(now), wave.peak);
    }
    if (ventriclesFibrillateFrom_ && time > *ventriclesFibrillateFrom_) {
        sum.add(1.0, ventricles_.at(time, time - *ventriclesFibrillateFrom_));
    }
    if (fibrillating_) {
        const double phase =
            2.0 * std::numbers::pi * kFibrillationHz * now + 2.0 * fibrillationPhase_.at(time);
        sum.down += kFibrillationMv * (std::sin(phase) + 0.4 * std::sin(1.37 * phase));
        sum.forward += kFibrillationMv * std::cos(phase);
    }
    const double turn = kAxisTurnRadians * inspiration;
    const double gain = 1.0 - kAmplitudeSwing * inspiration;
    return {gain * (sum.left - turn * sum.down), gain * (sum.down + turn * sum.left), gain * sum.forward};
}

} // namespace pulseward
