#include "devices/simulator/body/reserves.h"

#include "devices/simulator/random.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pulseward {
namespace {

/// Ventricular tachycardia leaves the ventricles less time to fill, the faster it is.
constexpr double kHarmlessRate = 80.0;
constexpr double kWorstRate = 220.0;
/// The shares of the diastolic and the pulse pressure that the weakest heart loses.
constexpr double kDiastolicLoss = 0.35;
constexpr double kPulsePressureLoss = 0.7;
constexpr Duration kWeakeningLag = 1500ms;
constexpr Duration kRecoveryLag = 5s;

/// The brain stem stops the breathing this long after its blood has stopped.
constexpr Duration kBreathingOutlastsPulse = 12s;
/// The lungs' store keeps the saturation up at first. Then it slides, by about 12 points in the first minute.
constexpr Duration kOxygenStore = 10s;
constexpr Duration kDesaturationTime = 150s;
constexpr double kDesaturationShare = 0.47;
constexpr Duration kResaturationLag = 15s;

} // namespace

void Reserves::limit(Instant time, BodyCondition& condition) {
    const Duration elapsed = time - std::exchange(last_, time);
    const bool pumping = pumps(condition.rhythm);
    double weakness = pumping ? 0.0 : 1.0;
    if (isVentricularTachycardia(condition.rhythm)) {
        condition.heartRate = condition.vtachRate;
        weakness = std::max(weakness, (condition.vtachRate - kHarmlessRate) / (kWorstRate - kHarmlessRate));
        weakness = std::min(weakness, 1.0);
    }
    if (weakness != weakness_) {
        weakness_ += (weakness_ - weakness) *
                     std::expm1(-elapsed / (weakness > weakness_ ? kWeakeningLag : kRecoveryLag));
    }
    const double diastolicLoss = weakness_ * kDiastolicLoss * condition.diaMmHg;
    condition.sysMmHg -=
        diastolicLoss + weakness_ * kPulsePressureLoss * (condition.sysMmHg - condition.diaMmHg);
    condition.diaMmHg -= diastolicLoss;

    pulseless_ = pumping ? Duration{} : pulseless_ + elapsed;
    if (pulseless_ > kBreathingOutlastsPulse) {
        condition.respRate = 0.0;
    }
    if (pumping && condition.respRate > 0.0) {
        oxygenDebt_ = oxygenDebt_ > 1s ? oxygenDebt_ * std::exp(-elapsed / kResaturationLag) : Duration{};
    } else {
        oxygenDebt_ = std::min(oxygenDebt_ + elapsed, kOxygenStore + kDesaturationTime);
    }
    condition.spo2 *= 1.0 - kDesaturationShare * smoothStep((oxygenDebt_ - kOxygenStore) / kDesaturationTime);
}

} // namespace pulseward
