#include "algorithms/alarms/corrupted_numbers.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// The arm swings once in two steps, and a jolt has a strong second harmonic.
constexpr std::array kCadenceMultiples{0.5, 1.0, 2.0};
/// As shares: how near a pulse rate is to be in step, and how far from the heart rate to be contradicted.
constexpr double kInStep = 0.08;
constexpr double kContradicted = 0.15;

bool isFromOpticalPulse(Vital vital) {
    return vital == Vital::PulseRate || vital == Vital::Spo2 || vital == Vital::Sys || vital == Vital::Dia ||
           vital == Vital::Map;
}

bool pulseFollowsMovement(const Vitals& vitals, const MotionState& motion) {
    const std::optional<double>& pulse = vitals[Vital::PulseRate].value();
    const std::optional<double>& heart = vitals[Vital::HeartRate].value();
    if (!pulse) {
        return motion.disturbsPulse;
    }
    const bool contradicted = heart && std::abs(*pulse - *heart) > kContradicted * *heart;
    const bool inStep = motion.cadence && std::ranges::any_of(kCadenceMultiples, [&](double multiple) {
                            return std::abs(*pulse - multiple * *motion.cadence) <= kInStep * *pulse;
                        });
    // Under a strong movement, a pulse in step with it cannot be told from it even at the heart's own rate.
    return motion.disturbsPulse ? inStep || contradicted : inStep && contradicted;
}

} // namespace

void withholdCorrupted(Vitals& vitals, const MotionState& motion) {
    const bool violent = isViolent(motion.activity);
    const bool moving =
        violent || motion.activity == Activity::Moving || motion.activity == Activity::Walking;
    const bool falsePulse = pulseFollowsMovement(vitals, motion);
    for (const Vital vital : kAllVitals) {
        Reading& reading = vitals[vital];
        const bool optical = isFromOpticalPulse(vital);
        const bool corrupted = reading.value() ? violent || (optical && falsePulse)
                                               : reading.absence() == Absence::PoorSignal &&
                                                     (moving || (optical && motion.disturbsPulse));
        if (corrupted && vital != Vital::Temp) {
            reading = Absence::Movement;
        }
    }
    if (violent || falsePulse) {
        vitals.sysSd.reset();
        vitals.diaSd.reset();
        vitals.ptt.reset();
    }
    if (violent) {
        vitals.pep.reset();
        vitals.complianceIndex.reset();
        vitals.pulseSpeed.reset();
    }
}

} // namespace pulseward
