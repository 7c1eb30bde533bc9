#include "devices/simulator/body/fingertip.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// Conductances, in usual volumes a second for each mmHg.
constexpr double kFeedingConductance = 0.45;
constexpr double kCapillaryConductance = 0.012;
/// Contracted muscle narrows the vessel, and also stiffens it, by the tone to this power.
constexpr double kToneStiffening = 0.15;
constexpr double kCreepingShare = 0.15;
constexpr Duration kCreepTime = 1500ms;

constexpr Pressure kRestingVeins = 8_mmHg;
/// Behind a cuff the veins fill until they leak past it, at this share of its pressure.
constexpr double kCongestion = 0.7;
constexpr Duration kCongestionTime = 4s;
constexpr Pressure kVeinCollapseWidth = 2_mmHg;
constexpr Duration kVeinsFillIn = 3s;
constexpr Duration kVeinsEmptyIn = 400ms;

} // namespace

void Fingertip::step(Duration length, const Surroundings& around) {
    const double widening = std::pow(around.tone, -kToneStiffening);
    const auto lumenAt = [&](Pressure inside) { return wall_.lumen(widening * (inside - around.sleeve)); };
    const auto volumeAt = [&](Pressure inside) {
        return std::lerp(lumenAt(inside), crept_, kCreepingShare) / around.tone;
    };
    const double feeding =
        seconds(length) * kFeedingConductance * wall_.patency(around.artery, inside_, around.cuff);
    const double draining = seconds(length) * kCapillaryConductance / around.tone;
    // Capillaries that are pressed shut hold the blood back like a weir.
    const Pressure outlet = std::max(venous_, around.sleeve);

    // The flows depend on the pressure that they bring about, so it is found by halving.
    constexpr int kHalvings = 18;
    Pressure low;
    Pressure high = 400_mmHg;
    for (int i = 0; i < kHalvings; ++i) {
        inside_ = 0.5 * (low + high);
        const double gain =
            feeding * (around.artery - inside_).mmHg - draining * std::max(0.0, (inside_ - outlet).mmHg);
        (volumeAt(inside_) > volume_ + gain ? high : low) = inside_;
    }
    volume_ = volumeAt(inside_);
    crept_ += (lumenAt(inside_) - crept_) * (length / kCreepTime);

    venous_ =
        venous_ + (length / kCongestionTime) * (std::max(kRestingVeins, kCongestion * around.cuff) - venous_);
    const double full = 1.0 / (1.0 + std::exp(1.0 + (around.sleeve - venous_) / kVeinCollapseWidth));
    veins_ += (full - veins_) * (length / (full > veins_ ? kVeinsFillIn : kVeinsEmptyIn));
}

} // namespace pulseward
