#include "devices/simulator/body/circulation.h"

#include "devices/simulator/body/bump.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Shares of the pulse pressure, chosen to put the notch at about a third of the pulse's height.
constexpr double kFillingShare = 0.8;
constexpr double kFloorBelowDiaShare = 0.5;
/// The pulse travels at the stiffness of this share of its height above its foot.
constexpr double kMeanShare = 0.36;
/// With no flow, arteries and veins come to one pressure.
constexpr double kStandstillMmHg = 14.0;
constexpr Duration kEmptyingTime = 9s;

/// The travelling wave, against the time since its foot as a share of the ejection time.
double waveShape(double phase) {
    constexpr double kPeakPhase = 0.38;
    constexpr Bump kForward{kPeakPhase, 1.0, 0.23};
    constexpr Bump kReflected{0.8, 0.14, 0.12};
    const double forward = phase < kPeakPhase ? smoothStep(phase / kPeakPhase) : kForward(phase);
    return forward + 0.07 * kReflected(phase);
}

constexpr Bump kNotch{1.08, 0.11, 0.13};
constexpr double kNotchShareOfWave = 0.2;

/// The dip as the aortic valve shuts, and the dicrotic wave after it.
double reboundShape(double phase) {
    constexpr Bump kDicrotic{1.48, 0.16, 0.2};
    return 0.45 * kDicrotic(phase) - kNotch(phase);
}

} // namespace

double Circulation::Ejection::reservoirAfter(Duration elapsed) const {
    const double held =
        floor + (foot - floor + filling * smoothStep(elapsed / length)) * std::exp(-elapsed / runOff);
    if (elapsed <= arrestAfter) {
        return held;
    }
    return std::lerp(std::min(kStandstillMmHg, floor), held,
                     std::exp((arrestAfter - elapsed) / kEmptyingTime));
}

double Circulation::Ejection::waveAfter(Duration elapsed) const {
    const double phase = elapsed / length;
    return wave * waveShape(phase) + rebound * reboundShape(phase);
}

Circulation::Circulation(const BodyCondition& condition)
    : pulses_{{.arrival = {}, .floor = condition.diaMmHg, .foot = condition.diaMmHg}} {}

void Circulation::add(const Heartbeat& beat, const BodyCondition& condition, const Transit& transit) {
    const double dia = condition.diaMmHg;
    const double pulsePressure = condition.sysMmHg - dia;
    const double drain = std::min(kFloorBelowDiaShare * pulsePressure, 0.7 * dia);
    Ejection pulse{.arrival = {},
                   .length = beat.ejection,
                   .floor = dia - drain,
                   .foot = dia,
                   .filling = kFillingShare * pulsePressure};
    pulse.runOff = beat.usualInterval / std::log1p(pulse.filling / drain);
    // The tallest wave that nowhere lifts a usual beat above SYS.
    pulse.wave = 2.0 * pulsePressure;
    for (const double phase : {0.38, 0.41, 0.44, 0.48}) {
        const double room = condition.sysMmHg - pulse.reservoirAfter(phase * pulse.length);
        pulse.wave = std::min(pulse.wave, room / waveShape(phase));
    }
    // However wide the pulse pressure, the notch stays above DIA.
    const double aboveDia = pulse.reservoirAfter(kNotch.centre * pulse.length) - dia;
    pulse.rebound = beat.stroke * std::min(kNotchShareOfWave * pulse.wave, 0.6 * aboveDia);
    pulse.filling *= beat.stroke;
    pulse.wave *= beat.stroke;

    // The transit time depends on the pressure at the foot, and that on the arrival: two rounds settle both.
    const Ejection& last = pulses_.back();
    for (int round = 0; round < 2; ++round) {
        const Pressure mean{pulse.foot + kMeanShare * beat.stroke * pulsePressure};
        const Instant arrival = beat.rWave + beat.preEjection + transit(mean);
        pulse.arrival = std::max(arrival, last.arrival + last.length);
        pulse.foot = last.reservoirAfter(pulse.arrival - last.arrival);
    }
    pulses_.push_back(pulse);
}

void Circulation::arrest(Instant time) {
    Ejection& last = pulses_.back();
    last.arrestAfter = std::min(last.arrestAfter, std::max(time - last.arrival, last.length));
}

Pressure Circulation::at(Instant time) {
    while (pulses_.size() > 1 && pulses_[1].arrival <= time) {
        previous_ = pulses_.front();
        pulses_.pop_front();
    }
    const Ejection& pulse = pulses_.front();
    const Duration elapsed = time - pulse.arrival;
    return {pulse.reservoirAfter(elapsed) + pulse.waveAfter(elapsed) +
            previous_.waveAfter(time - previous_.arrival)};
}

} // namespace pulseward
