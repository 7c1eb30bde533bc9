#include "algorithms/alarms/reasons.h"

#include <cmath>

namespace pulseward {
namespace {

Measure measureOf(Vital vital, double value) {
    switch (vital) {
    case Vital::HeartRate:
    case Vital::PulseRate:
    case Vital::Resp:
        return {value, Quantity::PerMinute};
    case Vital::Spo2:
        return {value, Quantity::Percent};
    case Vital::Temp:
        return {value, Quantity::Celsius};
    default:
        return {value, Quantity::MmHg};
    }
}

Phrase quote(Text pattern, Text subject, const Breach& breach) {
    return {
        std::move(pattern),
        {std::move(subject), measureOf(breach.vital, breach.value), measureOf(breach.vital, breach.limit)}};
}

/// Such a value may round to the limit's own digits, so it is put in words.
bool isJustPast(const Breach& breach, Side side) {
    const double lastDigit = breach.vital == Vital::Temp ? 0.1 : 1.0;
    return isPast(breach.value, breach.limit, side) && std::abs(breach.value - breach.limit) < lastDigit;
}

Text pastLimitPattern(const Breach& breach, Side side) {
    if (isJustPast(breach, side)) {
        return side == Side::Low ? PULSEWARD_TEXT("%1 is just below the low limit of %3")
                                 : PULSEWARD_TEXT("%1 is just above the high limit of %3");
    }
    return side == Side::Low ? PULSEWARD_TEXT("%1 is %2; the low limit is %3")
                             : PULSEWARD_TEXT("%1 is %2; the high limit is %3");
}

Text cuffSubjectOf(Vital vital) {
    return vital == Vital::Sys   ? PULSEWARD_TEXT("Cuff systolic")
           : vital == Vital::Dia ? PULSEWARD_TEXT("Cuff diastolic")
                                 : PULSEWARD_TEXT("Cuff mean");
}

} // namespace

Text subjectOf(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
        return PULSEWARD_TEXT("Heart rate");
    case Vital::PulseRate:
        return PULSEWARD_TEXT("Pulse rate");
    case Vital::Spo2:
        return PULSEWARD_TEXT("SpO2");
    case Vital::Resp:
        return PULSEWARD_TEXT("Respiration");
    case Vital::Temp:
        return PULSEWARD_TEXT("Temperature");
    case Vital::Sys:
        return PULSEWARD_TEXT("Continuous systolic");
    case Vital::Dia:
        return PULSEWARD_TEXT("Continuous diastolic");
    case Vital::Map:
        return PULSEWARD_TEXT("Continuous mean");
    case Vital::ArterialSys:
        return PULSEWARD_TEXT("Arterial systolic");
    case Vital::ArterialDia:
        return PULSEWARD_TEXT("Arterial diastolic");
    case Vital::ArterialMap:
        return PULSEWARD_TEXT("Arterial mean");
    }
    return {};
}

Phrase pastLimitReason(const Breach& breach, Side side) {
    return quote(pastLimitPattern(breach, side), subjectOf(breach.vital), breach);
}

Phrase cuffPastLimitReason(const Breach& breach, Side side) {
    return quote(pastLimitPattern(breach, side), cuffSubjectOf(breach.vital), breach);
}

bool quotesCuff(const Phrase& reason, Vital vital) {
    return !reason.arguments.empty() && reason.arguments.front() == Phrase::Argument(cuffSubjectOf(vital));
}

Phrase lastPastLimitReason(const Breach& breach, Side side) {
    if (isJustPast(breach, side)) {
        return quote(PULSEWARD_TEXT("%1 was just past its limit of %3 when its signal was lost"),
                     subjectOf(breach.vital), breach);
    }
    return quote(side == Side::Low
                     ? PULSEWARD_TEXT("%1 was %2 when its signal was lost; the low limit is %3")
                     : PULSEWARD_TEXT("%1 was %2 when its signal was lost; the high limit is %3"),
                 subjectOf(breach.vital), breach);
}

Phrase heldByCuffReason(Vital vital) {
    return {PULSEWARD_TEXT("%1 cannot be measured while the cuff is inflated"), {subjectOf(vital)}};
}

Phrase maybePastLimitReason(Vital vital, double limit, Side side) {
    return {side == Side::Low
                ? PULSEWARD_TEXT("%1 is too uncertain to show and may be below %2: take a cuff reading")
                : PULSEWARD_TEXT("%1 is too uncertain to show and may be above %2: take a cuff reading"),
            {subjectOf(vital), measureOf(vital, limit)}};
}

} // namespace pulseward
