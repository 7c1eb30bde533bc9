#include "algorithms/alarms/alarm.h"

#include <map>

namespace pulseward {
namespace {

struct Naming {
    std::string_view name;
    Text title;
};

const Naming& namingOf(AlarmKind kind) {
    static const std::map<AlarmKind, Naming> kNamings{
        {AlarmKind::Asystole, {"asystole", PULSEWARD_TEXT("Asystole")}},
        {AlarmKind::Vfib, {"vfib", PULSEWARD_TEXT("Ventricular fibrillation")}},
        {AlarmKind::Vtach, {"vtach", PULSEWARD_TEXT("Ventricular tachycardia")}},
        {AlarmKind::NoPulse, {"no_pulse", PULSEWARD_TEXT("No pulse")}},
        {AlarmKind::Bradycardia, {"bradycardia", PULSEWARD_TEXT("Extreme bradycardia")}},
        {AlarmKind::Tachycardia, {"tachycardia", PULSEWARD_TEXT("Extreme tachycardia")}},
        {AlarmKind::Apnea, {"apnea", PULSEWARD_TEXT("Apnea")}},
        {AlarmKind::Fall, {"fall", PULSEWARD_TEXT("Fall")}},
        {AlarmKind::Convulsion, {"convulsion", PULSEWARD_TEXT("Convulsion")}},
        {AlarmKind::Immobility, {"immobility", PULSEWARD_TEXT("Not turned")}},
        {AlarmKind::GotUp, {"got_up", PULSEWARD_TEXT("Patient got up")}},
        {AlarmKind::LayDown, {"lay_down", PULSEWARD_TEXT("Patient lay down")}},
        {AlarmKind::NurseCall, {"nurse_call", PULSEWARD_TEXT("Nurse call")}},
        {AlarmKind::HrLow, {"hr_low", PULSEWARD_TEXT("Heart rate low")}},
        {AlarmKind::HrHigh, {"hr_high", PULSEWARD_TEXT("Heart rate high")}},
        {AlarmKind::Spo2Low, {"spo2_low", PULSEWARD_TEXT("SpO2 low")}},
        {AlarmKind::RespLow, {"resp_low", PULSEWARD_TEXT("Respiration low")}},
        {AlarmKind::RespHigh, {"resp_high", PULSEWARD_TEXT("Respiration high")}},
        {AlarmKind::TempLow, {"temp_low", PULSEWARD_TEXT("Temperature low")}},
        {AlarmKind::TempHigh, {"temp_high", PULSEWARD_TEXT("Temperature high")}},
        {AlarmKind::SysLow, {"sys_low", PULSEWARD_TEXT("Systolic low")}},
        {AlarmKind::SysHigh, {"sys_high", PULSEWARD_TEXT("Systolic high")}},
        {AlarmKind::DiaLow, {"dia_low", PULSEWARD_TEXT("Diastolic low")}},
        {AlarmKind::DiaHigh, {"dia_high", PULSEWARD_TEXT("Diastolic high")}},
        {AlarmKind::MapLow, {"map_low", PULSEWARD_TEXT("Mean pressure low")}},
        {AlarmKind::MapHigh, {"map_high", PULSEWARD_TEXT("Mean pressure high")}},
        {AlarmKind::LeadOff, {"lead_off", PULSEWARD_TEXT("Lead off")}},
        {AlarmKind::ProbeOff, {"probe_off", PULSEWARD_TEXT("Probe off")}},
        {AlarmKind::PoorSignal, {"poor_signal", PULSEWARD_TEXT("Poor signal")}},
        {AlarmKind::CalibrationNeeded, {"calibration_needed", PULSEWARD_TEXT("Calibration needed")}},
        {AlarmKind::SensorLinkLost, {"sensor_link_lost", PULSEWARD_TEXT("Sensor link lost")}},
        {AlarmKind::CuffFault, {"cuff_fault", PULSEWARD_TEXT("Cuff fault")}},
        {AlarmKind::CheckElectrodes, {"check_electrodes", PULSEWARD_TEXT("Check electrodes")}},
        {AlarmKind::MotionSensorOff, {"motion_sensor_off", PULSEWARD_TEXT("Motion sensor off")}},
        {AlarmKind::NoAudio, {"no_audio", PULSEWARD_TEXT("No alarm sound")}},
        {AlarmKind::BatteryLow, {"battery_low", PULSEWARD_TEXT("Battery low")}},
        {AlarmKind::NoSensor, {"no_sensor", PULSEWARD_TEXT("No sensor")}},
        {AlarmKind::NotRecording, {"not_recording", PULSEWARD_TEXT("Not recording")}},
        {AlarmKind::WardLinkLost, {"ward_link_lost", PULSEWARD_TEXT("Ward link lost")}},
        {AlarmKind::HospitalLinkLost, {"hl7_link_lost", PULSEWARD_TEXT("Hospital link lost")}},
        {AlarmKind::EscalationFailed, {"escalation_failed", PULSEWARD_TEXT("Escalation failed")}},
        {AlarmKind::FingerCuffFault, {"finger_cuff_fault", PULSEWARD_TEXT("Finger cuff fault")}},
        {AlarmKind::CheckTonometer, {"check_tonometer", PULSEWARD_TEXT("Check the tonometer")}},
        {AlarmKind::PressuresDisagree, {"pressures_disagree", PULSEWARD_TEXT("Pressures disagree")}},
    };
    static const Naming kUnknown{"unknown", PULSEWARD_TEXT("Unknown alarm")};
    const auto found = kNamings.find(kind);
    return found == kNamings.end() ? kUnknown : found->second;
}

} // namespace

std::string_view nameOf(Priority priority) {
    return priority == Priority::High ? "high" : priority == Priority::Medium ? "medium" : "low";
}

std::string_view nameOf(AlarmKind kind) {
    return namingOf(kind).name;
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
