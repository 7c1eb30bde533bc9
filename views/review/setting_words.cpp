#include "views/review/setting_words.h"

#include "algorithms/alarms/option_ranges.h"

#include <QLocale>

#include <cmath>

namespace pulseward {
namespace {

using Field = AlarmSetting::Field;

constexpr double kHour = seconds(1h);
constexpr double kPercent = 0.01;
/// As areValid() allows, in seconds.
constexpr ValueRange kDelayRange{0, seconds(30min)};

bool isLimit(Field field) {
    return field <= Field::HighOuter;
}

bool isRise(Field field) {
    return field == Field::WalkingPressureRise || field == Field::WalkingHeartRateRise;
}

/// What one of the shown unit is, for all but the limits.
double unitSize(Field field) {
    return isRise(field) ? kPercent : field == Field::ImmobileAfter ? kHour : 1.0;
}

ValueRange rangeOf(AlarmSetting setting) {
    switch (setting.field) {
    case Field::BradycardiaBelow:
        return kBradycardiaRange;
    case Field::TachycardiaAbove:
        return kTachycardiaRange;
    case Field::VtachAbove:
        return kVtachRange;
    case Field::ApneaAfter:
        return kApneaSecondsRange;
    case Field::WalkingPressureRise:
        return kWalkingPressureRiseRange;
    case Field::WalkingHeartRateRise:
        return kWalkingHeartRateRiseRange;
    case Field::ImmobileAfter:
        return {kImmobileHoursRange.lowest * kHour, kImmobileHoursRange.highest * kHour};
    default:
        return isLimit(setting.field) ? settableRange(setting.vital) : kDelayRange;
    }
}

} // namespace

bool SettingWords::isSwitch(Field field) {
    return field == Field::Adaptive || field >= Field::OnApnea;
}

QString SettingWords::caption(Field field) {
    switch (field) {
    case Field::LowOuter:
        return tr("Very low");
    case Field::LowInner:
        return tr("Low");
    case Field::HighInner:
        return tr("High");
    case Field::HighOuter:
        return tr("Very high");
    case Field::InnerDelay:
        return tr("Delay");
    case Field::OuterDelay:
        return tr("Delay if very low or high");
    case Field::Adaptive:
        return tr("Adaptive");
    case Field::BradycardiaBelow:
        return tr("Extreme bradycardia below");
    case Field::TachycardiaAbove:
        return tr("Extreme tachycardia above");
    case Field::VtachAbove:
        return tr("Ventricular tachycardia above");
    case Field::ApneaAfter:
        return tr("No breath for");
    case Field::WalkingPressureRise:
        return tr("Walking raises high pressure limits by");
    case Field::WalkingHeartRateRise:
        return tr("Walking raises high HR limits by");
    case Field::ImmobileAfter:
        return tr("No turn for");
    case Field::OnApnea:
        return tr("Apnea alarm");
    case Field::OnFall:
        return tr("Fall alarm");
    case Field::OnConvulsion:
        return tr("Convulsion alarm");
    case Field::OnImmobility:
        return tr("Not turned alarm");
    case Field::OnGettingUp:
        return tr("Got up alarm");
    case Field::OnLyingDown:
        break;
    }
    return tr("Lay down alarm");
}

QString SettingWords::name(AlarmSetting setting) {
    return setting.field <= Field::Adaptive
               ? tr("%1: %2").arg(Formatter::name(setting.vital), caption(setting.field))
               : caption(setting.field);
}

QString SettingWords::unit(AlarmSetting setting) const {
    const Field field = setting.field;
    if (isSwitch(field)) {
        return {};
    }
    if (field == Field::ImmobileAfter) {
        return tr("h");
    }
    const bool isRate = field >= Field::BradycardiaBelow && field <= Field::VtachAbove;
    return format_.unit(isLimit(field)  ? quantityOf(setting.vital)
                        : isRate        ? Quantity::PerMinute
                        : isRise(field) ? Quantity::Percent
                                        : Quantity::Seconds);
}

double SettingWords::toShown(AlarmSetting setting, double value) const {
    return isLimit(setting.field) ? format_.toShown(quantityOf(setting.vital), value)
                                  : value / unitSize(setting.field);
}

double SettingWords::toEngine(AlarmSetting setting, double shown) const {
    return isLimit(setting.field) ? format_.toEngine(quantityOf(setting.vital), shown)
                                  : shown * unitSize(setting.field);
}

QString SettingWords::number(AlarmSetting setting, double value) const {
    if (isSwitch(setting.field) || isMissing(value)) {
        return value > 0.0 ? tr("on") : tr("off");
    }
    return isLimit(setting.field)
               ? format_.number(quantityOf(setting.vital), value)
               : QLocale().toString(toShown(setting, value), 'g', 4).remove(QLocale().groupSeparator());
}

SettingWords::Parsed SettingWords::parse(AlarmSetting setting, const QString& text) const {
    // Where a point separates thousands, "36.5" must not be read as 365.
    QLocale locale;
    locale.setNumberOptions(QLocale::RejectGroupSeparator);
    bool isNumber = false;
    double shown = locale.toDouble(text.trimmed(), &isNumber);
    shown = isNumber ? shown : text.trimmed().toDouble(&isNumber);
    if (!isNumber || !std::isfinite(shown)) {
        return {.problem = tr("%1 must be a number, not “%2”.").arg(name(setting), text.trimmed())};
    }
    const double value = toEngine(setting, shown);
    const ValueRange range = rangeOf(setting);
    if (value >= range.lowest && value <= range.highest) {
        return {value};
    }
    // In kPa, °F or %, the end of the range as it is shown may lie just outside it.
    for (const double end : {range.lowest, range.highest}) {
        if (qFuzzyCompare(locale.toDouble(number(setting, end)), shown)) {
            return {end};
        }
    }
    return {.problem = tr("%1 must be from %2 to %3 %4.")
                           .arg(name(setting), number(setting, range.lowest), number(setting, range.highest),
                                unit(setting))};
}

QString SettingWords::problemWith(Vital vital, const VitalLimits& limits) const {
    const auto told = [&](Field field, double value) {
        return tr("%1 (%2)").arg(caption(field), format_.measure(quantityOf(vital), value));
    };
    const QString name = Formatter::name(vital);
    const auto& low = limits.low;
    const auto& high = limits.high;
    for (const auto& pair : {low, high}) {
        if (pair && (isMissing(pair->inner) || isMissing(pair->outer))) {
            return tr("%1: that side had no limits, so it needs both.").arg(name);
        }
    }
    if (low && low->outer > low->inner) {
        return tr("%1: %2 cannot be above %3.")
            .arg(name, told(Field::LowOuter, low->outer), told(Field::LowInner, low->inner));
    }
    if (high && high->outer < high->inner) {
        return tr("%1: %2 cannot be below %3.")
            .arg(name, told(Field::HighOuter, high->outer), told(Field::HighInner, high->inner));
    }
    if (low && high && low->inner >= high->inner) {
        return tr("%1: %2 must be below %3.")
            .arg(name, told(Field::LowInner, low->inner), told(Field::HighInner, high->inner));
    }
    return {};
}

} // namespace pulseward
