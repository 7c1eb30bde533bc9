#include "algorithms/alarms/alarm_monitor.h"

#include "algorithms/alarms/option_ranges.h"

namespace pulseward {
namespace {

struct LimitKind {
    AlarmKind kind;
    Vital vital;
    Side side;
};

/// Alarms that start together, with the same priority, are listed in this order.
constexpr std::array<LimitKind, 13> kLimitKinds{{
    {AlarmKind::HrLow, Vital::HeartRate, Side::Low},
    {AlarmKind::HrHigh, Vital::HeartRate, Side::High},
    {AlarmKind::Spo2Low, Vital::Spo2, Side::Low},
    {AlarmKind::SysLow, Vital::Sys, Side::Low},
    {AlarmKind::SysHigh, Vital::Sys, Side::High},
    {AlarmKind::MapLow, Vital::Map, Side::Low},
    {AlarmKind::MapHigh, Vital::Map, Side::High},
    {AlarmKind::DiaLow, Vital::Dia, Side::Low},
    {AlarmKind::DiaHigh, Vital::Dia, Side::High},
    {AlarmKind::RespLow, Vital::Resp, Side::Low},
    {AlarmKind::RespHigh, Vital::Resp, Side::High},
    {AlarmKind::TempLow, Vital::Temp, Side::Low},
    {AlarmKind::TempHigh, Vital::Temp, Side::High},
}};

/// The longest cycle, and time for the pulse to return.
constexpr Duration kLongestCuffHold = 200s;

} // namespace

AlarmMonitor::AlarmMonitor(const Limits& limits, const AlarmOptions& options)
    : vitals_(kLimitedVitals.begin(), kLimitedVitals.end()) {
    setLimits(limits);
    setOptions(options);
}

void AlarmMonitor::setOptions(const AlarmOptions& options) {
    if (areValid(options)) {
        options_ = options;
    }
}

void AlarmMonitor::report(AlarmKind kind, const std::optional<Condition>& condition, Instant now,
                          std::vector<Alarm>& events) {
    occurrences_.report(kind, condition, now, events);
}

void AlarmMonitor::setLimits(const Limits& limits) {
    for (const VitalAlarms& alarms : vitals_) {
        const Vital vital = alarms.vital();
        if (areValid(vital, limits[vital])) {
            set_[vital] = limits[vital];
        }
        inForce_[vital] = alarms.limitsInForce(set_[vital]);
    }
}

void AlarmMonitor::update(const AlarmInputs& inputs, std::vector<Alarm>& events) {
    const auto isHeld = [&](Vital vital) { return isHeldByCuff(inputs.vitals[vital]); };
    heldByCuffFor_ = std::ranges::any_of(kAllVitals, isHeld) ? heldByCuffFor_ + 1s : 0s;
    if (heldByCuffFor_ <= kLongestCuffHold) {
        watch(inputs, events);
        return;
    }
    AlarmInputs unheld = inputs;
    for (const Vital vital : kAllVitals) {
        if (isHeld(vital)) {
            unheld.vitals[vital] = Absence::PoorSignal;
        }
    }
    watch(unheld, events);
}

void AlarmMonitor::watch(const AlarmInputs& inputs, std::vector<Alarm>& events) {
    std::optional<Vital> lostNumber;
    for (VitalAlarms& alarms : vitals_) {
        const Vital vital = alarms.vital();
        alarms.update(inputs, set_[vital]);
        inForce_[vital] = alarms.limitsInForce(set_[vital]);
        lostNumber = lostNumber ? lostNumber : alarms.lostNumber();
    }
    technical_.update(inputs, lostNumber);

    const Instant now = inputs.vitals.time;
    reportLimitAlarms(now, events);
    occurrences_.report(AlarmKind::LeadOff, technical_.leadOff(), now, events);
    occurrences_.report(AlarmKind::ProbeOff, technical_.probeOff(), now, events);
    occurrences_.report(AlarmKind::PoorSignal, technical_.poorSignal(), now, events);
    occurrences_.report(AlarmKind::CalibrationNeeded, technical_.calibrationNeeded(), now, events);
    occurrences_.report(AlarmKind::CuffFault, technical_.cuffFault(), now, events);
}

void AlarmMonitor::check(const CuffReading& reading, Instant now, std::vector<Alarm>& events) {
    if (latestCuffReading_ && reading.time < *latestCuffReading_) {
        return;
    }
    latestCuffReading_ = std::min(reading.time, now);
    for (VitalAlarms& alarms : vitals_) {
        alarms.check(reading, set_[alarms.vital()], now);
    }
    reportLimitAlarms(now, events);
}

void AlarmMonitor::reportLimitAlarms(Instant now, std::vector<Alarm>& events) {
    for (const auto& [kind, vital, side] : kLimitKinds) {
        const VitalAlarms& alarms = *std::ranges::find(vitals_, vital, &VitalAlarms::vital);
        occurrences_.report(kind, alarms.condition(side), now, events);
    }
}

} // namespace pulseward
