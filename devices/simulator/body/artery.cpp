#include "devices/simulator/body/artery.h"

#include <cmath>

namespace pulseward {
namespace {

constexpr Pressure kReference = 90_mmHg;
/// With a transit time of 160 ms, this makes the pulse 1 ms earlier for each mmHg of systolic pressure.
constexpr double kStiffeningPerMmHg = 0.016;

} // namespace

double relativeCompliance(Pressure pressure) {
    return std::exp(-kStiffeningPerMmHg * (pressure - kReference).mmHg);
}

Duration transitTime(Duration atReference, Pressure pressure) {
    return atReference * std::sqrt(relativeCompliance(pressure));
}

double distension(Pressure transmural) {
    static const double kUsualSwing = relativeCompliance(75_mmHg) - relativeCompliance(120_mmHg);
    return (1.0 - relativeCompliance(transmural)) / kUsualSwing;
}

} // namespace pulseward
