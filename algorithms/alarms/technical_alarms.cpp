#include "algorithms/alarms/technical_alarms.h"

#include "algorithms/alarms/reasons.h"

namespace pulseward {
namespace {

/// Outlasts a tug on a cable.
constexpr Duration kOffDelay = 3s;
constexpr Duration kOffRecovery = 5s;
/// Outlasts a turn in bed.
constexpr Duration kPoorDelay = 20s;
/// For numbers that need a long clean stretch, and so take longer to come back.
constexpr Duration kSlowPoorDelay = 60s;
constexpr Duration kPoorRecovery = 15s;
/// Every number is there well before this, unless its signal is of no use.
constexpr Duration kLongestLearning = 3min;
/// Short, so that a cuff reading is seen to answer the request.
constexpr Duration kRequestRecovery = 3s;

/// A smaller swing in an arterial line may be a ventilator's.
constexpr Pressure kLeastPulsePressure = 10_mmHg;

/// The most vital first. DIA and MAP come and go with SYS.
constexpr std::array kWatched{Vital::HeartRate, Vital::PulseRate, Vital::Spo2, Vital::ArterialSys,
                              Vital::Sys,       Vital::Resp,      Vital::Temp};

/// Whether the number is made from the ECG and the pulse, or can be.
bool isDerived(Vital vital) {
    return vital == Vital::Sys || vital == Vital::Resp;
}

bool hasFailed(const Reading& reading) {
    return reading.absence() == Absence::NoSignal || reading.absence() == Absence::PoorSignal ||
           reading.absence() == Absence::Movement || (reading.value() && !finiteValue(reading));
}

bool arterialLinePulses(const Vitals& vitals) {
    const std::optional<double> sys = finiteValue(vitals[Vital::ArterialSys]);
    const std::optional<double> dia = finiteValue(vitals[Vital::ArterialDia]);
    return sys && dia && *sys - *dia > kLeastPulsePressure.mmHg;
}

/// A first cuff reading starts no pressure from timing unless there are beats and pulses to time.
bool cuffWouldHelp(const Vitals& vitals) {
    return vitals[Vital::Sys].absence() != Absence::NeedsCuff ||
           vitals.pressureMethod == PressureMethod::Tonometer ||
           (vitals[Vital::HeartRate].value() && vitals[Vital::PulseRate].value());
}

std::string joined(const std::vector<std::string>& names) {
    std::string list;
    for (const std::string& name : names) {
        list += list.empty() ? "" : ", ";
        list += name;
    }
    return list;
}

} // namespace

TechnicalAlarms::TechnicalAlarms()
    : someLeadOff_(kOffDelay, kOffRecovery), chestLeadOff_(kOffDelay, kOffRecovery),
      motionSensorOff_(kOffDelay, kOffRecovery), noRate_(kOffDelay, kOffRecovery),
      noSignOfLife_(kOffDelay, kOffRecovery), cuffWanted_(0s, kRequestRecovery),
      pressureBlanked_(kPoorDelay, kRequestRecovery) {
    for (const Vital vital : kWatched) {
        const Fault poor(isDerived(vital) ? kSlowPoorDelay : kPoorDelay, kPoorRecovery);
        numbers_.push_back({.vital = vital,
                            .off = {kOffDelay, kOffRecovery},
                            .poor = poor,
                            .poorEvenIfExcused = poor,
                            .stillLearning = {kLongestLearning, kOffRecovery}});
    }
}

void TechnicalAlarms::update(const AlarmInputs& inputs, const MotionRules& rules,
                             std::optional<Vital> lostNumber) {
    const Vitals& vitals = inputs.vitals;
    now_ = vitals.time;
    lostNumber_ = lostNumber;

    pressureMethod_ = vitals.pressureMethod.value_or(PressureMethod::Timing);
    methodHasFault_ =
        (pressureMethod_ == PressureMethod::FingerCuff ? inputs.fingerCuffFault : inputs.tonometerFault)
            .has_value();
    watchSensors(inputs);
    for (Number& number : numbers_) {
        watchQuality(number, vitals[number.vital], rules.holdOnPoorSignal(number.vital));
    }

    const bool blanked = vitals[Vital::Sys].absence() == Absence::TooUncertain;
    pressureBlanked_.observe(blanked, now_);
    const bool wanted =
        blanked || (inputs.calibrationRequest && (cuffWanted_.stands() || cuffWouldHelp(vitals)));
    cuffWanted_.observe(wanted, now_);
    if (wanted) {
        calibrationRequest_ = inputs.calibrationRequest;
    }

    if (inputs.cuffFault) {
        cuffFault_ = {inputs.cuffStaysInflated ? Priority::High : Priority::Medium,
                      cuffFault_ ? cuffFault_->onset : now_, *inputs.cuffFault};
    } else {
        cuffFault_.reset();
    }
}

void TechnicalAlarms::watchSensors(const AlarmInputs& inputs) {
    const Vitals& vitals = inputs.vitals;
    for (Number& number : numbers_) {
        number.heldByCuff = isHeldByCuff(vitals[number.vital]);
        if (!number.heldByCuff) {
            number.off.observe(vitals[number.vital].absence() == Absence::NoSignal, now_);
        }
    }
    someLeadOff_.observe(!inputs.leadsOff.empty(), now_);
    if (!inputs.leadsOff.empty()) {
        leadsOff_ = inputs.leadsOff;
    }
    chestLeadOff_.observe(inputs.chestLeadOff, now_);
    motionSensorOff_.observe(inputs.motion.sensorOff, now_);

    const Reading& heart = vitals[Vital::HeartRate];
    const Reading& pulse = vitals[Vital::PulseRate];
    const auto givesNone = [](const Reading& r) { return hasFailed(r) || r.absence() == Absence::NoSensor; };
    if (!givesNone(heart) || !isHeldByCuff(pulse)) {
        const bool noRate = givesNone(heart) && givesNone(pulse) && (hasFailed(heart) || hasFailed(pulse));
        noRate_.observe(noRate, now_);
        noSignOfLife_.observe(noRate && !arterialLinePulses(vitals), now_);
    }
}

void TechnicalAlarms::watchQuality(Number& number, const Reading& reading, MotionHold hold) {
    // A walk does not excuse the loss of the only rate there is.
    const bool onlyRate = hold == MotionHold::Walking && number.vital == Vital::PulseRate && noRate_.stands();
    number.motionHold = onlyRate ? MotionHold::None : hold;
    if (number.heldByCuff) {
        return;
    }
    const bool poor = hasFailed(reading) && !isExplained(number.vital);
    if (poor) {
        number.spoiltByMovement = reading.absence() == Absence::Movement;
    }
    number.poor.observe(poor && (number.poor.stands() || !isHolding(number.motionHold)), now_);
    number.poorEvenIfExcused.observe(poor, now_);
    if (hold == MotionHold::Expired) {
        number.poor = number.poorEvenIfExcused;
    }
    number.stillLearning.observe(reading.absence() == Absence::Learning, now_);
}

std::optional<Condition> TechnicalAlarms::held(Fault Number::*fault, Priority priority) const {
    for (const Number& number : numbers_) {
        if (number.heldByCuff && !isDerived(number.vital) && (number.*fault).isWaiting() &&
            !isExplained(number.vital)) {
            return Condition{priority, (number.*fault).onset(), heldByCuffReason(number.vital), std::nullopt,
                             Outcome::Held};
        }
    }
    return std::nullopt;
}

const Fault& TechnicalAlarms::off(Vital vital) const {
    return std::ranges::find(numbers_, vital, &Number::vital)->off;
}

bool TechnicalAlarms::isExplained(Vital vital) const {
    if (vital == Vital::Sys && pressureMethod_ != PressureMethod::Timing) {
        return methodHasFault_;
    }
    if (isDerived(vital)) {
        return off(Vital::HeartRate).stands() || off(Vital::PulseRate).stands() ||
               (vital == Vital::Resp && chestLeadOff_.stands());
    }
    return off(vital).stands() || (vital == Vital::Spo2 && off(Vital::PulseRate).stands());
}

std::optional<Condition> TechnicalAlarms::leadOff() const {
    if (const Fault& ecg = off(Vital::HeartRate); ecg.stands()) {
        if (noSignOfLife_.stands()) {
            return Condition{
                Priority::High,
                ecg.onset(),
                {PULSEWARD_TEXT("No ECG signal and no pulse: check the patient, then the leads")}};
        }
        return Condition{Priority::Medium, ecg.onset(), {PULSEWARD_TEXT("No ECG signal: check the leads")}};
    }
    if (chestLeadOff_.stands()) {
        return Condition{
            Priority::Medium, chestLeadOff_.onset(),
            someLeadOff_.stands()
                ? Phrase{PULSEWARD_TEXT("No breathing signal, and no ECG signal in %1: check the electrodes"),
                         {joined(leadsOff_)}}
                : Phrase{
                      PULSEWARD_TEXT("No breathing signal, so no apnea alarm: check the chest electrodes")}};
    }
    if (someLeadOff_.stands()) {
        return Condition{Priority::Low,
                         someLeadOff_.onset(),
                         {PULSEWARD_TEXT("No ECG signal in %1: check the electrodes"), {joined(leadsOff_)}}};
    }
    return std::nullopt;
}

std::optional<Condition> TechnicalAlarms::probeOff() const {
    const Fault& pulse = off(Vital::PulseRate);
    if (pulse.stands() && noSignOfLife_.stands() && !off(Vital::HeartRate).stands()) {
        return Condition{
            Priority::High,
            pulse.onset(),
            {PULSEWARD_TEXT("No pulse signal and no heart rate: check the patient, then the probe")}};
    }
    if (const Fault& line = off(Vital::ArterialSys); line.stands()) {
        return Condition{
            Priority::Medium, line.onset(), {PULSEWARD_TEXT("No signal from the arterial line")}};
    }
    if (const Fault& probe = pulse.stands() ? pulse : off(Vital::Spo2); probe.stands()) {
        return Condition{Priority::Medium, probe.onset(), {PULSEWARD_TEXT("No signal from the pulse probe")}};
    }
    if (const Fault& probe = off(Vital::Temp); probe.stands()) {
        return Condition{
            Priority::Low, probe.onset(), {PULSEWARD_TEXT("No signal from the temperature probe")}};
    }
    return held(&Number::off, Priority::Medium);
}

std::optional<Condition> TechnicalAlarms::poorSignal() const {
    if (lostNumber_) {
        return Condition{Priority::Medium,
                         now_,
                         {PULSEWARD_TEXT("%1 was past its limit when its signal was lost: check the patient"),
                          {subjectOf(*lostNumber_)}}};
    }
    for (const Number& number : numbers_) {
        const Fault& fault = number.poor.stands() ? number.poor : number.stillLearning;
        if (!fault.stands() || isExplained(number.vital)) {
            continue;
        }
        if (noRate_.stands() && (number.vital == Vital::HeartRate || number.vital == Vital::PulseRate)) {
            return Condition{
                Priority::Medium,
                fault.onset(),
                {PULSEWARD_TEXT("No signal is good enough for a heart rate: check the patient")}};
        }
        return Condition{Priority::Low,
                         fault.onset(),
                         {number.spoiltByMovement
                              ? PULSEWARD_TEXT("%1 cannot be measured: the patient is moving")
                              : PULSEWARD_TEXT("%1 cannot be measured: its signal is poor"),
                          {subjectOf(number.vital)}}};
    }
    for (const Number& number : numbers_) {
        if (isHolding(number.motionHold) && number.poorEvenIfExcused.stands() && !isExplained(number.vital)) {
            return Condition{Priority::Low, number.poorEvenIfExcused.onset(),
                             heldByMotionReason(titleOf(AlarmKind::PoorSignal), number.motionHold),
                             std::nullopt, Outcome::Held};
        }
    }
    return held(&Number::off, Priority::Medium) ? std::nullopt : held(&Number::poor, Priority::Low);
}

std::optional<Condition> TechnicalAlarms::motionSensorOff() const {
    if (!motionSensorOff_.stands()) {
        return std::nullopt;
    }
    return Condition{Priority::Low,
                     motionSensorOff_.onset(),
                     {PULSEWARD_TEXT("No signal from a motion sensor: a fall may be missed")}};
}

std::optional<Condition> TechnicalAlarms::calibrationNeeded() const {
    if (!cuffWanted_.stands()) {
        return std::nullopt;
    }
    return Condition{pressureBlanked_.stands() ? Priority::Medium : Priority::Low, cuffWanted_.onset(),
                     calibrationRequest_.value_or(Phrase{
                         PULSEWARD_TEXT("The continuous pressure is too uncertain: take a cuff reading")})};
}

} // namespace pulseward
