#pragma once

#include "algorithms/alarms/occurrences.h"
#include "algorithms/motion/motion_state.h"
#include "algorithms/signal/phrase.h"
#include "algorithms/signal/vitals.h"

#include <cmath>

namespace pulseward {

/// A continuous pressure too uncertain to show. It may raise an alarm, but is never quoted in one.
struct BlankedPressure {
    Pressure sys;
    Pressure dia;
    Pressure map;
    Pressure sysSd;
};

/// What the alarms know of the patient at one second.
struct AlarmInputs {
    Vitals vitals;
    /// The names of the ECG leads that are off, even while another gives a rate.
    std::vector<std::string> leadsOff{};
    std::optional<BlankedPressure> blankedPressure{};
    /// Why a cuff reading is wanted, present while it is.
    std::optional<Phrase> calibrationRequest{};
    /// Why the last cuff cycle was broken off, while that stands.
    std::optional<Phrase> cuffFault{};
    /// Whether that fault is a cuff that does not empty, which endangers the arm.
    bool cuffStaysInflated = false;
    MotionState motion{};
    /// Present only while a chest channel is live and readable.
    std::optional<Duration> sinceLastBreath{};
    /// Whether the source has a chest channel and none has a signal, even while a rate is derived.
    bool chestLeadOff = false;
    /// The absence behind a sensor's own number that does not cure it: the channel is still off, or the
    /// number is a single measurement.
    PerVital<std::optional<Absence>> covered{};
    std::optional<Condition> fingerCuffFault{};
    std::optional<Condition> tonometerFault{};
    /// Between two methods of measuring pressure.
    std::optional<Condition> disagreement{};
};

/// Whether the number is dashes only because a cuff is up, or the finger rests, so that its alarms are held
/// as they are.
inline bool isHeldByCuff(const Reading& reading) {
    return reading.absence() == Absence::CuffInflated || reading.absence() == Absence::FingerCalibrating ||
           reading.absence() == Absence::FingerResting;
}

/// NaN is past no limit, so it must count as dashes.
inline std::optional<double> finiteValue(const Reading& reading) {
    const std::optional<double>& value = reading.value();
    return value && std::isfinite(*value) ? value : std::nullopt;
}

} // namespace pulseward
