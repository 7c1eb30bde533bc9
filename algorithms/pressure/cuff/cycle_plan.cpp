#include "algorithms/pressure/cuff/cycle_plan.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

// Round figures for adults, not fitted: the usual patient, and what each difference adds in mmHg.
constexpr Pressure kUsualSys = 125_mmHg;
constexpr int kUsualAgeYears = 50;
constexpr double kUsualHeightCm = 170.0;
constexpr double kUsualBodyMassIndex = 25.0;
constexpr Duration kUsualPat = 240ms;
constexpr double kUsualHeartRate = 70.0;
constexpr double kPerYear = 0.5;
constexpr double kPerBodyMassIndex = 0.8;
constexpr double kForMen = 2.0;
constexpr double kPerMsOfPat = -0.3;
/// No one term moves the guess by more, in mmHg.
constexpr double kLargestTerm = 20.0;
/// A longer PAT holds a sensor's delay, and says nothing of the pressure.
constexpr Duration kLongestPat = 350ms;

/// Each beat is a point of the fits, so the step between beats is a share of SYS, within bounds.
constexpr double kStepShare = 0.04;
constexpr Pressure kSmallestPlannedStep = 4_mmHg;
constexpr Pressure kLargestPlannedStep = 6_mmHg;
constexpr Pressure kBleedStep = 3_mmHg;
constexpr double kSlowestInflation = 5.0;
constexpr double kFastestInflation = 10.0;
/// The slowest still ends within the time limit.
constexpr double kSlowestBleed = 2.5;
constexpr double kFastestBleed = 5.0;

/// A deflation cycle measures nothing on the way up, so it gets there quickly.
constexpr double kUnmeasuredInflation = 20.0;
constexpr Pressure kDeflationStartsOverSys = 45_mmHg;

constexpr Pressure kTargetOverSys = 70_mmHg;
/// Past the MAP of a patient whose pressure is far higher than expected.
constexpr Pressure kLowestTarget = 200_mmHg;

Pressure term(double mmHg) {
    return {std::isfinite(mmHg) ? std::clamp(mmHg, -kLargestTerm, kLargestTerm) : 0.0};
}

} // namespace

Pressure roughSystolic(const Physique& physique, std::optional<Duration> pat) {
    const double heightCm = physique.heightCm.value_or(kUsualHeightCm);
    Pressure sys =
        kUsualSys + term(kPerYear * physique.ageYears.value_or(kUsualAgeYears) - kPerYear * kUsualAgeYears);
    if (physique.sex) {
        sys = sys + term(physique.sex == Sex::Male ? kForMen : -kForMen);
    }
    if (physique.weightKg) {
        const double bodyMassIndex = *physique.weightKg / std::pow(heightCm / 100.0, 2);
        sys = sys + term(kPerBodyMassIndex * (bodyMassIndex - kUsualBodyMassIndex));
    }
    if (pat && *pat <= kLongestPat) {
        sys = sys + term(kPerMsOfPat * milliseconds(*pat - kUsualPat * (heightCm / kUsualHeightCm)));
    }
    return sys;
}

CyclePlan planCycle(CycleKind kind, Pressure expectedSys, std::optional<double> heartRate) {
    const Pressure sys = std::isfinite(expectedSys.mmHg) ? expectedSys : kUsualSys;
    const double beatsPerSecond =
        (heartRate && std::isfinite(*heartRate) ? *heartRate : kUsualHeartRate) / 60.0;
    const double bleedRate = std::clamp(kBleedStep.mmHg * beatsPerSecond, kSlowestBleed, kFastestBleed);
    if (kind == CycleKind::Deflation) {
        return {kUnmeasuredInflation, bleedRate, sys + kDeflationStartsOverSys};
    }
    const Pressure step = std::clamp(kStepShare * sys, kSmallestPlannedStep, kLargestPlannedStep);
    return {std::clamp(step.mmHg * beatsPerSecond, kSlowestInflation, kFastestInflation), bleedRate,
            std::max(sys + kTargetOverSys, kLowestTarget)};
}

} // namespace pulseward
