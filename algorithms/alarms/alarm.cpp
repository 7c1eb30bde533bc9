#include "algorithms/alarms/alarm.h"

namespace pulseward {
namespace {

struct Naming {
    std::string_view name;
    Text title;
};

Naming namingOf(AlarmKind kind) {
    switch (kind) {
    case AlarmKind::Asystole:
        return {"asystole", PULSEWARD_TEXT("Asystole")};
    case AlarmKind::Vfib:
        return {"vfib", PULSEWARD_TEXT("Ventricular fibrillation")};
    case AlarmKind::Vtach:
        return {"vtach", PULSEWARD_TEXT("Ventricular tachycardia")};
    case AlarmKind::NoPulse:
        return {"no_pulse", PULSEWARD_TEXT("No pulse")};
    case AlarmKind::Bradycardia:
        return {"bradycardia", PULSEWARD_TEXT("Extreme bradycardia")};
    case AlarmKind::Tachycardia:
        return {"tachycardia", PULSEWARD_TEXT("Extreme tachycardia")};
    case AlarmKind::Apnea:
        return {"apnea", PULSEWARD_TEXT("Apnea")};
    case AlarmKind::Fall:
        return {"fall", PULSEWARD_TEXT("Fall")};
    case AlarmKind::Convulsion:
        return {"convulsion", PULSEWARD_TEXT("Convulsion")};
    case AlarmKind::Immobility:
        return {"immobility", PULSEWARD_TEXT("Not turned")};
    case AlarmKind::GotUp:
        return {"got_up", PULSEWARD_TEXT("Patient got up")};
    case AlarmKind::LayDown:
        return {"lay_down", PULSEWARD_TEXT("Patient lay down")};
    case AlarmKind::NurseCall:
        return {"nurse_call", PULSEWARD_TEXT("Nurse call")};
    case AlarmKind::HrLow:
        return {"hr_low", PULSEWARD_TEXT("Heart rate low")};
    case AlarmKind::HrHigh:
        return {"hr_high", PULSEWARD_TEXT("Heart rate high")};
    case AlarmKind::Spo2Low:
        return {"spo2_low", PULSEWARD_TEXT("SpO2 low")};
    case AlarmKind::RespLow:
        return {"resp_low", PULSEWARD_TEXT("Respiration low")};
    case AlarmKind::RespHigh:
        return {"resp_high", PULSEWARD_TEXT("Respiration high")};
    case AlarmKind::TempLow:
        return {"temp_low", PULSEWARD_TEXT("Temperature low")};
    case AlarmKind::TempHigh:
        return {"temp_high", PULSEWARD_TEXT("Temperature high")};
    case AlarmKind::SysLow:
        return {"sys_low", PULSEWARD_TEXT("Systolic low")};
    case AlarmKind::SysHigh:
        return {"sys_high", PULSEWARD_TEXT("Systolic high")};
    case AlarmKind::DiaLow:
        return {"dia_low", PULSEWARD_TEXT("Diastolic low")};
    case AlarmKind::DiaHigh:
        return {"dia_high", PULSEWARD_TEXT("Diastolic high")};
    case AlarmKind::MapLow:
        return {"map_low", PULSEWARD_TEXT("Mean pressure low")};
    case AlarmKind::MapHigh:
        return {"map_high", PULSEWARD_TEXT("Mean pressure high")};
    case AlarmKind::LeadOff:
        return {"lead_off", PULSEWARD_TEXT("Lead off")};
    case AlarmKind::ProbeOff:
        return {"probe_off", PULSEWARD_TEXT("Probe off")};
    case AlarmKind::PoorSignal:
        return {"poor_signal", PULSEWARD_TEXT("Poor signal")};
    case AlarmKind::CalibrationNeeded:
        return {"calibration_needed", PULSEWARD_TEXT("Calibration needed")};
    case AlarmKind::SensorLinkLost:
        return {"sensor_link_lost", PULSEWARD_TEXT("Sensor link lost")};
    case AlarmKind::CuffFault:
        return {"cuff_fault", PULSEWARD_TEXT("Cuff fault")};
    case AlarmKind::CheckElectrodes:
        return {"check_electrodes", PULSEWARD_TEXT("Check electrodes")};
    case AlarmKind::MotionSensorOff:
        return {"motion_sensor_off", PULSEWARD_TEXT("Motion sensor off")};
    case AlarmKind::NoAudio:
        return {"no_audio", PULSEWARD_TEXT("No alarm sound")};
    case AlarmKind::BatteryLow:
        return {"battery_low", PULSEWARD_TEXT("Battery low")};
    case AlarmKind::NoSensor:
        return {"no_sensor", PULSEWARD_TEXT("No sensor")};
    case AlarmKind::NotRecording:
        return {"not_recording", PULSEWARD_TEXT("Not recording")};
    case AlarmKind::WardLinkLost:
        return {"ward_link_lost", PULSEWARD_TEXT("Ward link lost")};
    case AlarmKind::HospitalLinkLost:
        return {"hl7_link_lost", PULSEWARD_TEXT("Hospital link lost")};
    case AlarmKind::EscalationFailed:
        return {"escalation_failed", PULSEWARD_TEXT("Escalation failed")};
    case AlarmKind::FingerCuffFault:
        return {"finger_cuff_fault", PULSEWARD_TEXT("Finger cuff fault")};
    case AlarmKind::CheckTonometer:
        return {"check_tonometer", PULSEWARD_TEXT("Check the tonometer")};
    case AlarmKind::PressuresDisagree:
        return {"pressures_disagree", PULSEWARD_TEXT("Pressures disagree")};
    }
    return {"unknown", PULSEWARD_TEXT("Unknown alarm")};
}

} // namespace

std::string_view nameOf(Priority priority) {
    return priority == Priority::High ? "high" : priority == Priority::Medium ? "medium" : "low";
}

std::string_view nameOf(AlarmKind kind) {
    return namingOf(kind).name;
}

std::optional<AlarmKind> alarmKindNamed(std::string_view name) {
    for (int i = 0; i <= static_cast<int>(kLastAlarmKind); ++i) {
        if (const auto kind = static_cast<AlarmKind>(i); nameOf(kind) == name) {
            return kind;
        }
    }
    return std::nullopt;
}

Text titleOf(AlarmKind kind) {
    return namingOf(kind).title;
}

bool isLifeThreatening(AlarmKind kind) {
    return kind <= AlarmKind::Apnea;
}

bool latches(AlarmKind kind) {
    return kind <= AlarmKind::NoPulse || kind == AlarmKind::Apnea || kind == AlarmKind::Fall;
}

bool outlastsSource(AlarmKind kind) {
    return kind == AlarmKind::NoAudio || kind == AlarmKind::NurseCall || kind == AlarmKind::NotRecording ||
           kind == AlarmKind::WardLinkLost || kind == AlarmKind::HospitalLinkLost;
}

bool isTechnical(AlarmKind kind) {
    return kind >= AlarmKind::LeadOff;
}

} // namespace pulseward
