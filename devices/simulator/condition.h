#pragma once

#include "algorithms/motion/posture.h"

namespace pulseward {

enum class Rhythm {
    Sinus,
    AtrialFibrillation,
    VentricularTachycardia,
    PulselessTachycardia,
    VentricularFibrillation,
    Asystole,
    PulselessActivity, ///< The ECG of sinus rhythm, from a heart that ejects nothing.
};

constexpr bool pumps(Rhythm rhythm) {
    return rhythm == Rhythm::Sinus || rhythm == Rhythm::AtrialFibrillation ||
           rhythm == Rhythm::VentricularTachycardia;
}

constexpr bool isVentricularTachycardia(Rhythm rhythm) {
    return rhythm == Rhythm::VentricularTachycardia || rhythm == Rhythm::PulselessTachycardia;
}

/// All that a scenario can change over time. The body varies around these values; it does not hold them.
struct BodyCondition {
    double sysMmHg = 120.0;
    double diaMmHg = 75.0;
    double heartRate = 72.0; ///< Per minute.
    Rhythm rhythm = Rhythm::Sinus;
    double vtachRate = 170.0; ///< Replaces the heart rate in ventricular tachycardia.
    double ectopicsPerMinute = 0.0;
    double preEjectionMs = 70.0; ///< From the R wave, at 70 beats a minute.
    double transitMs = 160.0;    ///< From the aortic valve to the wrist, at a mean pressure of 90 mmHg.
    double spo2 = 97.0;
    double perfusionPercent = 2.0; ///< The infrared pulse as a share of the light, at 120/75 mmHg.
    double respRate = 14.0;        ///< Per minute.
    double tempCelsius = 36.8;
    Posture posture = Posture::Supine;
    Activity activity = Activity::Resting; ///< A fall ends in `posture`.
    double stepsPerMinute = 100.0;
    double upperArmDegrees = 90.0; ///< From straight down, for the arm with the sensors, while lying.
    double forearmDegrees = 90.0;
    double variability = 1.0; ///< Scales the spontaneous swings of rate, pressure and breathing.
    double toneDrift = 1.0;   ///< Scales the changes in transit time that pressure does not explain.
    double noise = 1.0;       ///< Scales the sensors' broadband noise.
    double baselineDrift = 1.0;
    double mainsMv = 0.005;
    double fingerTone = 1.0;    ///< Above 1, the finger's arteries are narrower and stiffer.
    double holdDownMmHg = 70.0; ///< With which the tonometer's strap presses.
    /// Where the tonometer lies from the middle of the pulse: toward its last column, its last row, and
    /// clockwise.
    double slipAcrossMm = 0.0;
    double slipAlongMm = 0.0;
    double turnDegrees = 0.0;
    double deadDetectorsPercent = 0.0;
};

/// What stays the same throughout a scenario.
struct BodyBuild {
    double heightCm = 172.0;
    double armCm = 30.0; ///< Around the upper arm.
    /// Widens the brachial artery's pressure-volume curve.
    double arterialStiffness = 1.0;
};

} // namespace pulseward
