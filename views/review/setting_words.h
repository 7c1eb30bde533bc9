#pragma once

#include "models/review/what_if_changes.h"
#include "views/widgets/formatter.h"

namespace pulseward {

/// Words, units and ranges of the settings that a "what if" can change.
class SettingWords {
    Q_DECLARE_TR_FUNCTIONS(SettingWords)

public:
    explicit SettingWords(const Settings& settings) : format_(settings) {}

    static bool isSwitch(AlarmSetting::Field field);
    /// Such as "Very low".
    static QString caption(AlarmSetting::Field field);
    /// Such as "Systolic: Very low".
    static QString name(AlarmSetting setting);

    QString unit(AlarmSetting setting) const;
    /// In the user's unit and without it; "on" or "off" for a switch.
    QString number(AlarmSetting setting, double value) const;

    struct Parsed {
        double value = kMissing;
        /// Empty if it is a number within the setting's range.
        QString problem{};
    };
    Parsed parse(AlarmSetting setting, const QString& text) const;

    /// Why these limits cannot be set together; empty if they can.
    QString problemWith(Vital vital, const VitalLimits& limits) const;

private:
    double toShown(AlarmSetting setting, double value) const;
    double toEngine(AlarmSetting setting, double shown) const;

    Formatter format_;
};

} // namespace pulseward
