#include "models/storage/stored_names.h"

#include <cmath>

namespace pulseward {

std::string_view storedName(Origin origin) {
    switch (origin) {
    case Origin::Replayed:
        return "replayed";
    case Origin::Simulated:
        return "simulated";
    case Origin::Live:
        return "live";
    }
    return {};
}

std::string_view storedName(Role role) {
    switch (role) {
    case Role::Unknown:
        return "unknown";
    case Role::Ecg:
        return "ecg";
    case Role::Pleth:
        return "pleth";
    case Role::Red:
        return "red";
    case Role::Infrared:
        return "infrared";
    case Role::Arterial:
        return "arterial";
    case Role::Respiration:
        return "respiration";
    case Role::Icg:
        return "icg";
    case Role::Impedance:
        return "impedance";
    case Role::Cuff:
        return "cuff";
    case Role::Temperature:
        return "temperature";
    case Role::ChestX:
        return "chest_x";
    case Role::ChestY:
        return "chest_y";
    case Role::ChestZ:
        return "chest_z";
    case Role::ArmX:
        return "arm_x";
    case Role::ArmY:
        return "arm_y";
    case Role::ArmZ:
        return "arm_z";
    case Role::WristX:
        return "wrist_x";
    case Role::WristY:
        return "wrist_y";
    case Role::WristZ:
        return "wrist_z";
    case Role::FingerCuff:
        return "finger_cuff";
    case Role::FingerSleeve:
        return "finger_sleeve";
    case Role::FingerLight:
        return "finger_light";
    case Role::Detector:
        return "detector";
    case Role::HoldDown:
        return "hold_down";
    case Role::FingerHeartPulse:
        return "finger_heart_pulse";
    case Role::FingerInducedPulse:
        return "finger_induced_pulse";
    case Role::TonometerPressure:
        return "tonometer_pressure";
    }
    return {};
}

std::string_view storedName(Sex sex) {
    switch (sex) {
    case Sex::Female:
        return "female";
    case Sex::Male:
        return "male";
    }
    return {};
}

std::string_view storedName(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
        return "heart_rate";
    case Vital::PulseRate:
        return "pulse_rate";
    case Vital::Spo2:
        return "spo2";
    case Vital::Resp:
        return "resp";
    case Vital::Temp:
        return "temp";
    case Vital::Sys:
        return "sys";
    case Vital::Dia:
        return "dia";
    case Vital::Map:
        return "map";
    case Vital::ArterialSys:
        return "arterial_sys";
    case Vital::ArterialDia:
        return "arterial_dia";
    case Vital::ArterialMap:
        return "arterial_map";
    }
    return {};
}

std::string_view storedName(Absence absence) {
    switch (absence) {
    case Absence::NoSensor:
        return "no_sensor";
    case Absence::Learning:
        return "learning";
    case Absence::NoSignal:
        return "no_signal";
    case Absence::PoorSignal:
        return "poor_signal";
    case Absence::NeedsCuff:
        return "needs_cuff";
    case Absence::TooUncertain:
        return "too_uncertain";
    case Absence::NoCommonClock:
        return "no_common_clock";
    case Absence::CuffInflated:
        return "cuff_inflated";
    case Absence::Movement:
        return "movement";
    case Absence::Fibrillation:
        return "fibrillation";
    case Absence::FingerCalibrating:
        return "finger_calibrating";
    case Absence::FingerResting:
        return "finger_resting";
    case Absence::FingerStopped:
        return "finger_stopped";
    }
    return {};
}

std::string_view storedName(Posture posture) {
    switch (posture) {
    case Posture::Unknown:
        return "unknown";
    case Posture::Upright:
        return "upright";
    case Posture::Sitting:
        return "sitting";
    case Posture::Standing:
        return "standing";
    case Posture::Supine:
        return "supine";
    case Posture::Prone:
        return "prone";
    case Posture::Left:
        return "left";
    case Posture::Right:
        return "right";
    }
    return {};
}

std::string_view storedName(Activity activity) {
    switch (activity) {
    case Activity::Unknown:
        return "unknown";
    case Activity::Resting:
        return "resting";
    case Activity::Moving:
        return "moving";
    case Activity::Walking:
        return "walking";
    case Activity::Convulsing:
        return "convulsing";
    case Activity::Falling:
        return "falling";
    }
    return {};
}

std::string_view storedName(BeatKind kind) {
    switch (kind) {
    case BeatKind::Normal:
        return "normal";
    case BeatKind::Ventricular:
        return "ventricular";
    case BeatKind::Paced:
        return "paced";
    case BeatKind::Other:
        return "other";
    }
    return {};
}

std::string_view storedName(Quantity quantity) {
    switch (quantity) {
    case Quantity::Count:
        return "count";
    case Quantity::PerMinute:
        return "per_minute";
    case Quantity::Percent:
        return "percent";
    case Quantity::Celsius:
        return "celsius";
    case Quantity::MmHg:
        return "mmhg";
    case Quantity::Seconds:
        return "seconds";
    }
    return {};
}

std::string_view storedName(Outcome outcome) {
    switch (outcome) {
    case Outcome::Sounded:
        return "sounded";
    case Outcome::Held:
        return "held";
    }
    return {};
}

std::string_view storedName(CuffMethod method) {
    switch (method) {
    case CuffMethod::External:
        return "external";
    case CuffMethod::Typed:
        return "typed";
    case CuffMethod::Inflation:
        return "inflation";
    case CuffMethod::Intermediate:
        return "intermediate";
    case CuffMethod::Deflation:
        return "deflation";
    case CuffMethod::Finger:
        return "finger";
    }
    return {};
}

std::string_view storedName(CycleKind kind) {
    switch (kind) {
    case CycleKind::Full:
        return "full";
    case CycleKind::Intermediate:
        return "intermediate";
    case CycleKind::Deflation:
        return "deflation";
    }
    return {};
}

std::string_view storedName(DiastolicFormula formula) {
    switch (formula) {
    case DiastolicFormula::Geometric:
        return "geometric";
    case DiastolicFormula::HeartRate:
        return "heart_rate";
    }
    return {};
}

std::string_view storedName(AlarmKind kind) {
    return kind <= kLastAlarmKind ? nameOf(kind) : std::string_view();
}

std::string_view storedName(PressureMethod method) {
    return static_cast<std::size_t>(method) < kPressureMethods.size() ? nameOf(method) : std::string_view();
}

std::string_view storedName(Priority priority) {
    return priority <= Priority::High ? nameOf(priority) : std::string_view();
}

Instant fromStoredTime(double second) {
    if (std::isnan(second) || std::abs(second) > seconds(kLongestStay)) {
        throw DamagedRow("an impossible time");
    }
    return atSecond(second);
}

} // namespace pulseward
