#include "views/widgets/formatter.h"

#include "devices/source.h"
#include "views/widgets/language.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace pulseward {
namespace {

constexpr double kFahrenheitPerCelsius = 1.8;
constexpr double kFreezingFahrenheit = 32.0;

} // namespace

Quantity quantityOf(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
    case Vital::PulseRate:
    case Vital::Resp:
        return Quantity::PerMinute;
    case Vital::Spo2:
        return Quantity::Percent;
    case Vital::Temp:
        return Quantity::Celsius;
    case Vital::Sys:
    case Vital::Dia:
    case Vital::Map:
    case Vital::ArterialSys:
    case Vital::ArterialDia:
    case Vital::ArterialMap:
        break;
    }
    return Quantity::MmHg;
}

bool isArterial(Vital vital) {
    return vital == Vital::ArterialSys || vital == Vital::ArterialDia || vital == Vital::ArterialMap;
}

Formatter::Formatter(const Settings& settings)
    : kpa_(settings.pressureUnit == PressureUnit::Kpa),
      fahrenheit_(settings.temperatureUnit == TemperatureUnit::Fahrenheit) {}

double Formatter::toShown(Quantity quantity, double engineValue) const {
    if (quantity == Quantity::Celsius && fahrenheit_) {
        return engineValue * kFahrenheitPerCelsius + kFreezingFahrenheit;
    }
    return quantity == Quantity::MmHg && kpa_ ? engineValue / kMmHgPerKpa : engineValue;
}

double Formatter::toEngine(Quantity quantity, double shownValue) const {
    if (quantity == Quantity::Celsius && fahrenheit_) {
        return (shownValue - kFreezingFahrenheit) / kFahrenheitPerCelsius;
    }
    return quantity == Quantity::MmHg && kpa_ ? shownValue * kMmHgPerKpa : shownValue;
}

int Formatter::decimals(Quantity quantity) const {
    return quantity == Quantity::Celsius || (quantity == Quantity::MmHg && kpa_) ? 1 : 0;
}

QString Formatter::unit(Quantity quantity) const {
    switch (quantity) {
    case Quantity::PerMinute:
        return tr("/min");
    case Quantity::Percent:
        return tr("%");
    case Quantity::Celsius:
        return fahrenheit_ ? tr("°F") : tr("°C");
    case Quantity::MmHg:
        return kpa_ ? tr("kPa") : tr("mmHg");
    case Quantity::Seconds:
        return tr("s");
    case Quantity::Count:
        break;
    }
    return {};
}

QString Formatter::number(Quantity quantity, double engineValue) const {
    return QLocale().toString(toShown(quantity, engineValue), 'f', decimals(quantity));
}

QString Formatter::measure(Quantity quantity, double engineValue) const {
    const bool joined = quantity == Quantity::PerMinute || quantity == Quantity::Count;
    return number(quantity, engineValue) + (joined ? "" : " ") + unit(quantity);
}

QString Formatter::phrase(const Phrase& phrase) const {
    Phrase shown = phrase;
    for (Phrase::Argument& argument : shown.arguments) {
        // Besides names, these hold what a sensor's or the ward's link has reported.
        if (auto* words = std::get_if<std::string>(&argument)) {
            *words = translatedMessage(QString::fromStdString(*words)).toStdString();
        }
    }
    return QString::fromStdString(render(
        shown, [](const Text& text) { return translatedText(text).toStdString(); },
        [this](const Measure& given) { return measure(given.quantity, given.value).toStdString(); }));
}

QString Formatter::title(AlarmKind kind) {
    return translatedText(titleOf(kind));
}

QString Formatter::headline(const Alarm& alarm) const {
    if (alarm.outcome == Outcome::Held) {
        return tr("%1 held").arg(title(alarm.kind));
    }
    if (!alarm.breach) {
        return title(alarm.kind);
    }
    const Quantity quantity = quantityOf(alarm.breach->vital);
    const QString value = number(quantity, alarm.breach->value);
    const QString limit = number(quantity, alarm.breach->limit);
    const bool low = alarm.breach->value < alarm.breach->limit;
    // Rounding can hide the difference, and "87 < 87" would read as a fault.
    const QString sign = value == limit ? (low ? "≤" : "≥") : (low ? "<" : ">");
    return (isArterial(alarm.breach->vital) ? tr("%1  %2 %3 %4 (arterial)") : tr("%1  %2 %3 %4"))
        .arg(title(alarm.kind), value, sign, limit);
}

QString Formatter::explanation(const Alarm& alarm) const {
    QString words = phrase(alarm.reason);
    if (const QString repeated = headline(alarm) + ": "; words.startsWith(repeated)) {
        words.remove(0, repeated.size());
        words.replace(0, 1, words.left(1).toUpper());
    }
    return words;
}

QString Formatter::name(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
        return tr("HR");
    case Vital::PulseRate:
        return tr("Pulse");
    case Vital::Spo2:
        return tr("SpO₂");
    case Vital::Resp:
        return tr("Resp");
    case Vital::Temp:
        return tr("Temp");
    case Vital::Sys:
    case Vital::ArterialSys:
        return tr("Systolic");
    case Vital::Dia:
    case Vital::ArterialDia:
        return tr("Diastolic");
    case Vital::Map:
    case Vital::ArterialMap:
        break;
    }
    return tr("Mean");
}

QString Formatter::reason(Absence absence, Vital vital) {
    switch (absence) {
    case Absence::NoSensor:
        return vital == Vital::Sys ? tr("Needs ECG and pulse") : tr("No sensor");
    case Absence::Learning:
        return tr("Measuring…");
    case Absence::NoSignal:
        return tr("No signal");
    case Absence::PoorSignal:
        return tr("Poor signal");
    case Absence::NeedsCuff:
        return tr("Needs a cuff reading");
    case Absence::TooUncertain:
        return tr("Needs a new cuff reading");
    case Absence::CuffInflated:
        return tr("Cuff inflated");
    case Absence::Movement:
        return tr("Movement");
    case Absence::FingerCalibrating:
        return tr("Calibrating…");
    case Absence::FingerResting:
        return tr("Finger resting");
    case Absence::FingerStopped:
        return tr("Finger cuff stopped");
    case Absence::Fibrillation:
        return tr("Fibrillation");
    case Absence::NoCommonClock:
        break;
    }
    return tr("ECG and pulse share no clock");
}

QString Formatter::origin(Origin origin, bool hasSimulatedSensor) {
    if (origin == Origin::Replayed) {
        return tr("Replayed data");
    }
    return origin == Origin::Simulated || hasSimulatedSensor ? tr("Simulated data") : QString();
}

QString Formatter::marks(Priority priority) {
    return QString(static_cast<int>(priority) + 1, '!');
}

QString Formatter::duration(Duration duration) {
    constexpr qint64 kMinute = 60;
    constexpr qint64 kHour = 60 * kMinute;
    const qint64 whole = std::max<qint64>(0, std::llround(seconds(duration)));
    const qint64 minutes = whole % kHour / kMinute;
    if (whole >= kHour) {
        return minutes == 0 ? tr("%1 h").arg(whole / kHour)
                            : tr("%1 h %2 min").arg(whole / kHour).arg(minutes);
    }
    if (minutes == 0) {
        return tr("%1 s").arg(whole);
    }
    return whole % kMinute == 0 ? tr("%1 min").arg(minutes)
                                : tr("%1 min %2 s").arg(minutes).arg(whole % kMinute);
}

QString Formatter::timeOfDay(const QDateTime& time) {
    return time.toString(tr("HH:mm"));
}

} // namespace pulseward
