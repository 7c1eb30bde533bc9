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

bool isInside(const Reading& reading, const VitalLimits& limits) {
    const std::optional<double> value = finiteValue(reading);
    return value && (!limits.low || *value >= limits.low->inner) &&
           (!limits.high || *value <= limits.high->inner);
}

/// A strap repeats its last rate for a while after the heart has stopped, so it must not excuse a flat ECG.
AlarmInputs uncovered(AlarmInputs inputs) {
    for (const Vital vital : kAllVitals) {
        if (const auto& absence = inputs.covered[vital]; absence && !isHeldByCuff(inputs.vitals[vital])) {
            inputs.vitals[vital] = *absence;
        }
    }
    return inputs;
}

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
    const std::size_t known = events.size();
    occurrences_.report(kind, condition, now, events);
    // What it says for a limit alarm is settled at once, so that the two never sound together.
    if (events.size() != known && occurrences_.sounds(kind)) {
        reportLimitAlarms(now, events);
    }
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
    const Instant now = inputs.vitals.time;
    rules_.update(inputs.motion, now);
    motion_.update(inputs.motion, options_, now);
    std::optional<Vital> lostNumber;
    for (VitalAlarms& alarms : vitals_) {
        const Vital vital = alarms.vital();
        alarms.update(inputs, set_[vital], rules_, options_);
        inForce_[vital] = alarms.limitsInForce(set_[vital]);
        lostNumber = lostNumber ? lostNumber : alarms.lostNumber();
    }
    technical_.update(uncovered(inputs), rules_, lostNumber);

    std::optional<Condition> noBreath = apnea(inputs);
    std::optional<Condition> poorSignal = technical_.poorSignal();
    const MotionHold breathHold = rules_.isWalking() ? rules_.holdOnLimits(Vital::Resp) : MotionHold::None;
    if (noBreath && breathHold == MotionHold::Expired && !occurrences_.sounds(AlarmKind::Apnea)) {
        poorSignal = {Priority::Medium,
                      noBreath->onset,
                      {PULSEWARD_TEXT("The patient walks, but no breath shows: check the chest electrodes")}};
        noBreath.reset();
    }
    reportUnlessHeld(AlarmKind::Apnea, std::move(noBreath), breathHold, now, events);
    reportMotionAlarms(now, events);
    duplicates_.update(occurrences_, isInside(inputs.vitals[Vital::PulseRate], inForce_[Vital::HeartRate]),
                       now);
    reportLimitAlarms(now, events);
    occurrences_.report(AlarmKind::LeadOff, technical_.leadOff(), now, events);
    occurrences_.report(AlarmKind::ProbeOff, technical_.probeOff(), now, events);
    occurrences_.report(AlarmKind::PoorSignal, std::move(poorSignal), now, events);
    occurrences_.report(AlarmKind::CalibrationNeeded, technical_.calibrationNeeded(), now, events);
    occurrences_.report(AlarmKind::CuffFault, technical_.cuffFault(), now, events);
    occurrences_.report(AlarmKind::MotionSensorOff, technical_.motionSensorOff(), now, events);
    occurrences_.report(AlarmKind::FingerCuffFault, inputs.fingerCuffFault, now, events);
    occurrences_.report(AlarmKind::CheckTonometer, inputs.tonometerFault, now, events);
    occurrences_.report(AlarmKind::PressuresDisagree, inputs.disagreement, now, events);
}

std::optional<Condition> AlarmMonitor::apnea(const AlarmInputs& inputs) const {
    const std::optional<Duration>& waited = inputs.sinceLastBreath;
    if (!options_.onApnea || !waited || *waited < options_.apneaAfter) {
        return std::nullopt;
    }
    return Condition{
        Priority::High,
        inputs.vitals.time - *waited,
        {PULSEWARD_TEXT("No breath for %1"), {Measure{std::floor(seconds(*waited)), Quantity::Seconds}}}};
}

void AlarmMonitor::reportMotionAlarms(Instant now, std::vector<Alarm>& events) {
    if (motion_.fallIsNews()) {
        occurrences_.report(AlarmKind::Fall, std::nullopt, now, events);
    }
    occurrences_.report(AlarmKind::Fall, motion_.fall(), now, events);
    occurrences_.report(AlarmKind::Convulsion, motion_.convulsion(), now, events);
    occurrences_.report(AlarmKind::Immobility, motion_.immobility(), now, events);
    occurrences_.report(AlarmKind::GotUp, motion_.gotUp(), now, events);
    reportUnlessHeld(AlarmKind::LayDown, motion_.layDown(), MotionHold::None, now, events);
}

/// Movement keeps an alarm from starting, but never silences one: that was found in a clean signal.
void AlarmMonitor::reportUnlessHeld(AlarmKind kind, std::optional<Condition> condition, MotionHold hold,
                                    Instant now, std::vector<Alarm>& events) {
    if (condition && condition->outcome == Outcome::Sounded) {
        std::optional<Phrase> reason = duplicates_.reasonToHold(kind, *condition, occurrences_, now);
        if (!reason && isHolding(hold) && !occurrences_.sounds(kind)) {
            reason = heldByMotionReason(titleOf(kind), hold);
        }
        if (reason) {
            condition->outcome = Outcome::Held;
            condition->reason = std::move(*reason);
        }
    }
    occurrences_.report(kind, std::move(condition), now, events);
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
        reportUnlessHeld(kind, alarms.condition(side), rules_.holdOnLimits(vital), now, events);
    }
}

} // namespace pulseward
