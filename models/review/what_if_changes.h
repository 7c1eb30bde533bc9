#pragma once

#include "models/storage/stay.h"

#include <map>

namespace pulseward {

/// One number or switch of an AlarmSetup. Durations are in seconds, and a switch is 0 or 1.
struct AlarmSetting {
    enum class Field {
        // Of one vital sign
        LowOuter,
        LowInner,
        HighInner,
        HighOuter,
        InnerDelay,
        OuterDelay,
        Adaptive,
        // Of AlarmOptions
        BradycardiaBelow,
        TachycardiaAbove,
        VtachAbove,
        ApneaAfter,
        WalkingPressureRise,
        WalkingHeartRateRise,
        ImmobileAfter,
        OnApnea,
        OnFall,
        OnConvulsion,
        OnImmobility,
        OnGettingUp,
        OnLyingDown,
    };

    Field field = Field::LowOuter;
    Vital vital = Vital::HeartRate;

    auto operator<=>(const AlarmSetting&) const = default;
};

/// Each of these has its value for the whole stay. Every other setting changes as it did at the bed.
using SettingChanges = std::map<AlarmSetting, double>;

/// Missing for a limit that is not set.
double valueOf(AlarmSetting setting, const AlarmSetup& setup);

/// Setting one limit of a side that had none leaves the other missing, which is not valid.
AlarmSetup withChanges(AlarmSetup setup, const SettingChanges& changes);

/// Those that were in force at some time in the span; the defaults if the stay has none.
std::vector<AlarmSetup> setupsIn(const std::vector<AlarmSetup>& all, TimeSpan span);

} // namespace pulseward
