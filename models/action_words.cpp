#include "models/action_words.h"

#include <array>

namespace pulseward {
namespace {

using Argument = Phrase::Argument;

struct LimitedVital {
    Vital vital;
    Text name;
    Quantity quantity;
};

std::array<LimitedVital, kLimitedVitals.size()> limitedVitals() {
    return {{{Vital::HeartRate, PULSEWARD_TEXT("Heart rate"), Quantity::PerMinute},
             {Vital::Spo2, PULSEWARD_TEXT("SpO2"), Quantity::Percent},
             {Vital::Resp, PULSEWARD_TEXT("Respiration"), Quantity::PerMinute},
             {Vital::Temp, PULSEWARD_TEXT("Temperature"), Quantity::Celsius},
             {Vital::Sys, PULSEWARD_TEXT("Systolic"), Quantity::MmHg},
             {Vital::Dia, PULSEWARD_TEXT("Diastolic"), Quantity::MmHg},
             {Vital::Map, PULSEWARD_TEXT("Mean pressure"), Quantity::MmHg}}};
}

Argument onOrOff(bool on) {
    return on ? PULSEWARD_TEXT("on") : PULSEWARD_TEXT("off");
}

Argument answer(std::optional<bool> yes) {
    if (!yes) {
        return PULSEWARD_TEXT("not entered");
    }
    return *yes ? PULSEWARD_TEXT("yes") : PULSEWARD_TEXT("no");
}

Argument inSeconds(Duration time) {
    return Measure{seconds(time), Quantity::Seconds};
}

Argument perMinute(double rate) {
    return Measure{rate, Quantity::PerMinute};
}

Argument inPercent(double fraction) {
    return Measure{100.0 * fraction, Quantity::Percent};
}

Argument count(int number) {
    return Measure{static_cast<double>(number), Quantity::Count};
}

Argument inMinutes(Duration time) {
    return Measure{time / 1min, Quantity::Count};
}

Argument formulaName(DiastolicFormula formula) {
    return formula == DiastolicFormula::Geometric ? PULSEWARD_TEXT("geometric")
                                                  : PULSEWARD_TEXT("by heart rate");
}

/// Collects the words for the fields in which two values differ.
template <typename Owner>
struct Differences {
    const Owner& before;
    const Owner& after;
    std::vector<Phrase>& words;

    template <typename Field, typename Write>
    void operator()(const Text& name, Field Owner::*field, Write write) const {
        if (before.*field != after.*field) {
            words.push_back({PULSEWARD_TEXT("%1 changed from %2 to %3"),
                             {name, write(before.*field), write(after.*field)}});
        }
    }
};

void addLimitChanges(const LimitedVital& limited, const VitalLimits& before, const VitalLimits& after,
                     std::vector<Phrase>& words) {
    const auto compare = [&](const Text& part, const Argument& from, const Argument& to) {
        if (from != to) {
            words.push_back({PULSEWARD_TEXT("%1: %2 changed from %3 to %4"), {limited.name, part, from, to}});
        }
    };
    const auto compareLimit = [&](const Text& part, Side side, double LimitPair::*limit) {
        const auto valueIn = [&](const VitalLimits& limits) {
            const std::optional<LimitPair>& pair = limits.on(side);
            return pair ? Argument(Measure{(*pair).*limit, limited.quantity}) : onOrOff(false);
        };
        compare(part, valueIn(before), valueIn(after));
    };
    compareLimit(PULSEWARD_TEXT("outer low limit"), Side::Low, &LimitPair::outer);
    compareLimit(PULSEWARD_TEXT("inner low limit"), Side::Low, &LimitPair::inner);
    compareLimit(PULSEWARD_TEXT("inner high limit"), Side::High, &LimitPair::inner);
    compareLimit(PULSEWARD_TEXT("outer high limit"), Side::High, &LimitPair::outer);
    compare(PULSEWARD_TEXT("inner delay"), inSeconds(before.innerDelay), inSeconds(after.innerDelay));
    compare(PULSEWARD_TEXT("outer delay"), inSeconds(before.outerDelay), inSeconds(after.outerDelay));
    compare(PULSEWARD_TEXT("adaptation"), onOrOff(before.adaptive), onOrOff(after.adaptive));
}

void addOptionChanges(const Differences<AlarmOptions>& compare) {
    compare(PULSEWARD_TEXT("Bradycardia limit"), &AlarmOptions::bradycardiaBelow, perMinute);
    compare(PULSEWARD_TEXT("Tachycardia limit"), &AlarmOptions::tachycardiaAbove, perMinute);
    compare(PULSEWARD_TEXT("Ventricular tachycardia limit"), &AlarmOptions::vtachAbove, perMinute);
    compare(PULSEWARD_TEXT("Apnea delay"), &AlarmOptions::apneaAfter, inSeconds);
    compare(PULSEWARD_TEXT("Pressure allowance for walking"), &AlarmOptions::walkingPressureRise, inPercent);
    compare(PULSEWARD_TEXT("Heart rate allowance for walking"), &AlarmOptions::walkingHeartRateRise,
            inPercent);
    compare(PULSEWARD_TEXT("Immobility delay in minutes"), &AlarmOptions::immobileAfter, inMinutes);
    compare(PULSEWARD_TEXT("Apnea alarm"), &AlarmOptions::onApnea, onOrOff);
    compare(PULSEWARD_TEXT("Fall alarm"), &AlarmOptions::onFall, onOrOff);
    compare(PULSEWARD_TEXT("Convulsion alarm"), &AlarmOptions::onConvulsion, onOrOff);
    compare(PULSEWARD_TEXT("Immobility alarm"), &AlarmOptions::onImmobility, onOrOff);
    compare(PULSEWARD_TEXT("Getting-up alarm"), &AlarmOptions::onGettingUp, onOrOff);
    compare(PULSEWARD_TEXT("Lying-down alarm"), &AlarmOptions::onLyingDown, onOrOff);
}

Text wordsForFingerCuff(FingerCuffKey key) {
    switch (key) {
    case FingerCuffKey::Start:
        return PULSEWARD_TEXT("Started the finger cuff");
    case FingerCuffKey::Calibrate:
        return PULSEWARD_TEXT("Asked the finger cuff to calibrate");
    case FingerCuffKey::Stop:
        break;
    }
    return PULSEWARD_TEXT("Stopped the finger cuff");
}

} // namespace

std::vector<Phrase> wordsForChanges(const Settings& before, const Settings& after) {
    std::vector<Phrase> words;
    for (const LimitedVital& limited : limitedVitals()) {
        addLimitChanges(limited, before.limits[limited.vital], after.limits[limited.vital], words);
    }
    addOptionChanges({before.alarmOptions, after.alarmOptions, words});
    const Differences<CuffSettings> compareCuff{before.cuff, after.cuff, words};
    compareCuff(PULSEWARD_TEXT("Diastolic formula"), &CuffSettings::diastolicFormula, formulaName);
    compareCuff(PULSEWARD_TEXT("Matching deflation devices"), &CuffSettings::matchDeflationDevices, onOrOff);
    const Differences<FingerCuffSettings> compareFinger{before.fingerCuff, after.fingerCuff, words};
    compareFinger(PULSEWARD_TEXT("Finger cuff's closed loop"), &FingerCuffSettings::closedLoop, onOrOff);
    compareFinger(PULSEWARD_TEXT("Minutes between the finger cuff's calibrations"),
                  &FingerCuffSettings::calibrationInterval, inMinutes);
    const Differences<Settings> compare{before, after, words};
    compare(PULSEWARD_TEXT("Alarm volume"), &Settings::alarmVolume, count);
    compare(PULSEWARD_TEXT("Days for which stays are kept"), &Settings::keepStaysDays,
            [](int days) { return days == 0 ? Argument(PULSEWARD_TEXT("for ever")) : count(days); });
    return words;
}

std::vector<Phrase> wordsForChanges(const NurseObservations& before, const NurseObservations& after) {
    std::vector<Phrase> words;
    const Differences<NurseObservations> compare{before, after, words};
    compare(PULSEWARD_TEXT("NEWS2: on oxygen"), &NurseObservations::onOxygen, answer);
    compare(PULSEWARD_TEXT("NEWS2: alert"), &NurseObservations::alert, answer);
    compare(PULSEWARD_TEXT("NEWS2: SpO2 scale 2"), &NurseObservations::spo2Scale2, onOrOff);
    return words;
}

std::optional<Phrase> wordsForRequest(const Request& request) {
    if (std::holds_alternative<StartCuff>(request)) {
        return Phrase{PULSEWARD_TEXT("Started the cuff")};
    }
    if (std::holds_alternative<StopCuff>(request)) {
        return Phrase{PULSEWARD_TEXT("Stopped the cuff")};
    }
    if (std::holds_alternative<StartArmRaise>(request)) {
        return Phrase{PULSEWARD_TEXT("Started the arm raise")};
    }
    if (std::holds_alternative<CancelArmRaise>(request)) {
        return Phrase{PULSEWARD_TEXT("Cancelled the arm raise")};
    }
    if (std::holds_alternative<StartPoseCalibration>(request)) {
        return Phrase{PULSEWARD_TEXT("Started the posture calibration")};
    }
    if (std::holds_alternative<CancelPoseCalibration>(request)) {
        return Phrase{PULSEWARD_TEXT("Cancelled the posture calibration")};
    }
    if (const auto* key = std::get_if<FingerCuffKey>(&request)) {
        return Phrase{wordsForFingerCuff(*key)};
    }
    if (std::holds_alternative<CalibrateTonometer>(request)) {
        return Phrase{PULSEWARD_TEXT("Asked the tonometer to calibrate")};
    }
    if (const auto* choice = std::get_if<ChoosePressure>(&request)) {
        return Phrase{PULSEWARD_TEXT("Chose the source of pressure: %1"),
                      {choice->method ? titleOf(*choice->method) : PULSEWARD_TEXT("Automatic")}};
    }
    return std::nullopt;
}

} // namespace pulseward
