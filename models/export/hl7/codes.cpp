#include "models/export/hl7/codes.h"

#include "models/export/hl7/segment.h"

#include <algorithm>

namespace pulseward {
namespace {

QByteArray mdc(int code, const char* name) {
    return QByteArray::number(code) + "^MDC_" + name + "^MDC";
}

MdcMetric metric(int device, int code, const char* name, const QByteArray& unit, int decimals = 0) {
    return {mdc(code, name), unit, "1." + QByteArray::number(device) + ".1." + QByteArray::number(code),
            decimals};
}

MdcMetric pressure(int device, int code, const char* name) {
    return metric(device, code, name, mdc(266016, "DIM_MMHG"));
}

struct Event {
    AlarmKind kind;
    int code;
    const char* name;
    std::optional<Vital> vital{};
};

constexpr Event low(AlarmKind kind, Vital vital) {
    return {kind, 196670, "EVT_LO", vital};
}

constexpr Event high(AlarmKind kind, Vital vital) {
    return {kind, 196648, "EVT_HI", vital};
}

constexpr std::array kEvents{
    Event{AlarmKind::Asystole, 199684, "EVT_ECG_ASYSTOLE", Vital::HeartRate},
    Event{AlarmKind::Vfib, 199806, "EVT_ECG_V_FIB", Vital::HeartRate},
    Event{AlarmKind::Vtach, 199832, "EVT_ECG_V_TACHY", Vital::HeartRate},
    Event{AlarmKind::Apnea, 199680, "EVT_APNEA", Vital::Resp},
    low(AlarmKind::Bradycardia, Vital::HeartRate),
    high(AlarmKind::Tachycardia, Vital::HeartRate),
    low(AlarmKind::HrLow, Vital::HeartRate),
    high(AlarmKind::HrHigh, Vital::HeartRate),
    low(AlarmKind::Spo2Low, Vital::Spo2),
    low(AlarmKind::RespLow, Vital::Resp),
    high(AlarmKind::RespHigh, Vital::Resp),
    low(AlarmKind::TempLow, Vital::Temp),
    high(AlarmKind::TempHigh, Vital::Temp),
    low(AlarmKind::SysLow, Vital::Sys),
    high(AlarmKind::SysHigh, Vital::Sys),
    low(AlarmKind::DiaLow, Vital::Dia),
    high(AlarmKind::DiaHigh, Vital::Dia),
    low(AlarmKind::MapLow, Vital::Map),
    high(AlarmKind::MapHigh, Vital::Map),
    Event{AlarmKind::LeadOff, 196880, "EVT_LEAD_OFF"},
    Event{AlarmKind::ProbeOff, 196916, "EVT_SENSOR_DISCONN"},
    Event{AlarmKind::SensorLinkLost, 196748, "EVT_COMM_LOST"},
    Event{AlarmKind::WardLinkLost, 196748, "EVT_COMM_LOST"},
    Event{AlarmKind::BatteryLow, 196802, "EVT_BATT_LO"},
};

const Event* standardEvent(AlarmKind kind) {
    const auto* found = std::ranges::find(kEvents, kind, &Event::kind);
    return found == kEvents.end() ? nullptr : found;
}

} // namespace

MdcMetric mdcMetricOf(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
        return metric(1, 147842, "ECG_HEART_RATE", mdc(264864, "DIM_BEAT_PER_MIN"));
    case Vital::PulseRate:
        return metric(2, 149530, "PULS_OXIM_PULS_RATE", mdc(264864, "DIM_BEAT_PER_MIN"));
    case Vital::Spo2:
        return metric(2, 150456, "PULS_OXIM_SAT_O2", mdc(262688, "DIM_PERCENT"));
    case Vital::Resp:
        return metric(3, 151562, "RESP_RATE", mdc(264928, "DIM_RESP_PER_MIN"));
    case Vital::Temp:
        return metric(4, 150364, "TEMP_BODY", mdc(268192, "DIM_DEGC"), 1);
    case Vital::Sys:
        return pressure(5, 150025, "PRESS_BLD_NONINV_SYS_CTS");
    case Vital::Dia:
        return pressure(5, 150026, "PRESS_BLD_NONINV_DIA_CTS");
    case Vital::Map:
        return pressure(5, 150027, "PRESS_BLD_NONINV_MEAN_CTS");
    case Vital::ArterialSys:
        return pressure(6, 150037, "PRESS_BLD_ART_ABP_SYS");
    case Vital::ArterialDia:
        return pressure(6, 150038, "PRESS_BLD_ART_ABP_DIA");
    case Vital::ArterialMap:
        break;
    }
    return pressure(6, 150039, "PRESS_BLD_ART_ABP_MEAN");
}

MdcMetric mdcCuffMetricOf(Vital part) {
    if (part == Vital::Sys) {
        return pressure(7, 150021, "PRESS_BLD_NONINV_SYS");
    }
    return part == Vital::Dia ? pressure(7, 150022, "PRESS_BLD_NONINV_DIA")
                              : pressure(7, 150023, "PRESS_BLD_NONINV_MEAN");
}

MdcMetric mdcMonitor() {
    return {mdc(69965, "DEV_MON_PHYSIO_MULTI_PARAM_MDS"), {}, "1.0.0.0"};
}

QByteArray mdcEventOf(AlarmKind kind) {
    const QByteArray own = localHl7Code(nameOf(kind), QString::fromStdString(titleOf(kind).english));
    const Event* event = standardEvent(kind);
    return (event != nullptr ? mdc(event->code, event->name) + '^' : QByteArray()) + own;
}

std::optional<Vital> vitalBehind(const Alarm& alarm) {
    if (alarm.breach) {
        return alarm.breach->vital;
    }
    const Event* event = standardEvent(alarm.kind);
    return event != nullptr ? event->vital : std::nullopt;
}

QByteArray localHl7Code(std::string_view code, const QString& text) {
    // HL7 keeps 99 and three letters for local coding systems.
    return QByteArray(code.data(), std::ssize(code)) + '^' + hl7Text(text) + "^99PWD";
}

} // namespace pulseward
