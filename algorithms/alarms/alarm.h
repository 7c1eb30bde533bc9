#pragma once

// The words used for alarms:
//   condition   something that is wrong now, such as a pressure below its limit;
//   occurrence  one spell of a condition, from when it was sounded or held until it ended;
//   signal      what people see and hear of an occurrence.

#include "algorithms/signal/phrase.h"
#include "algorithms/signal/vitals.h"

#include <cstdint>
#include <string_view>

namespace pulseward {

enum class AlarmKind {
    Asystole,
    Vfib,
    Vtach,
    NoPulse,
    Bradycardia,
    Tachycardia,
    Apnea,
    Fall,
    Convulsion,
    Immobility,
    GotUp,
    LayDown,
    NurseCall,
    HrLow,
    HrHigh,
    Spo2Low,
    RespLow,
    RespHigh,
    TempLow,
    TempHigh,
    SysLow,
    SysHigh,
    DiaLow,
    DiaHigh,
    MapLow,
    MapHigh,
    // Technical alarms
    LeadOff,
    ProbeOff,
    PoorSignal,
    CalibrationNeeded,
    SensorLinkLost,
    CuffFault,
    CheckElectrodes,
    MotionSensorOff,
    NoAudio,
    BatteryLow,
    NoSensor,
    NotRecording,
    WardLinkLost,
    HospitalLinkLost,
    EscalationFailed,
    FingerCuffFault,
    CheckTonometer,
    PressuresDisagree,
};
constexpr AlarmKind kLastAlarmKind = AlarmKind::PressuresDisagree;

enum class Priority { Low, Medium, High };
enum class Outcome { Sounded, Held };

/// A limit and the value that is past it.
struct Breach {
    Vital vital = Vital::HeartRate;
    double value = 0.0;
    double limit = 0.0;

    bool operator==(const Breach&) const = default;
};

/// An occurrence. A change of priority or outcome ends it and starts another with the same onset.
struct Alarm {
    std::uint64_t id = 0;
    AlarmKind kind = AlarmKind::PoorSignal;
    Priority priority = Priority::Low;
    Outcome outcome = Outcome::Sounded;
    Instant onset; ///< When the condition began.
    Instant start; ///< When it was sounded or held.
    std::optional<Instant> end{};
    Phrase reason{};
    std::optional<Breach> breach{};

    bool operator==(const Alarm&) const = default;
};

/// As files hold it, such as "sys_low".
std::string_view nameOf(AlarmKind kind);
std::string_view nameOf(Priority priority);
/// As people read it, such as "Systolic low".
Text titleOf(AlarmKind kind);
/// Whether it is about the equipment and not the patient.
bool isTechnical(AlarmKind kind);
/// Whether it breaks an audio pause.
bool isLifeThreatening(AlarmKind kind);
/// Whether its signal stays, once it has sounded at high priority, until someone resets it.
bool latches(AlarmKind kind);
/// Whether it still matters once the source has run out.
bool outlastsSource(AlarmKind kind);

} // namespace pulseward
