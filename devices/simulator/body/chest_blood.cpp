#include "devices/simulator/body/chest_blood.h"

#include "devices/simulator/body/bump.h"

namespace pulseward {
namespace {

/// The C wave's height in volumes a second, and its peak as a share of the ejection time.
constexpr double kPeakInflow = 13.0;
constexpr double kPeakPhase = 0.21;
constexpr Duration kRunOffTime = 700ms;
/// All waves of a beat are over this long after the aortic valve has shut.
constexpr Duration kLastWave = 300ms;

double inflowOf(const Heartbeat& beat, Instant time) {
    constexpr Bump kAtrial{-0.015, 0.035, 0.025};
    constexpr Bump kClosure{0.0, 0.055, 0.022};
    constexpr Bump kFilling{0.115, 0.035, 0.045};
    const Duration sinceOpening = time - beat.rWave - beat.preEjection;
    const double sinceClosure = seconds(sinceOpening - beat.ejection);
    double inflow = 0.22 * kFilling(sinceClosure) - 0.32 * kClosure(sinceClosure);
    if (sinceOpening > 0s && sinceOpening < beat.ejection) {
        const double x = sinceOpening / (kPeakPhase * beat.ejection);
        inflow += x * std::sqrt(x) * std::exp(0.75 * (1.0 - x * x));
    }
    const double atrial = beat.pacemaker == Pacemaker::SinusNode ? kAtrial(seconds(time - beat.rWave)) : 0.0;
    return kPeakInflow * (beat.stroke * inflow - 0.13 * atrial);
}

} // namespace

double ChestBlood::step(Instant time, Duration length) {
    std::erase_if(beats_, [&](const Heartbeat& beat) {
        return time > beat.rWave + beat.preEjection + beat.ejection + kLastWave;
    });
    volume_ -= volume_ * (length / kRunOffTime);
    for (const Heartbeat& beat : beats_) {
        volume_ += inflowOf(beat, time - length / 2.0) * seconds(length);
    }
    return volume_;
}

} // namespace pulseward
