#pragma once

#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/limits.h"

namespace pulseward {

/// Per minute.
inline constexpr ValueRange kBradycardiaRange{20, 60};
inline constexpr ValueRange kTachycardiaRange{100, 250};
inline constexpr ValueRange kVtachRange{80, 200};
inline constexpr ValueRange kApneaSecondsRange{20, 30};
/// As shares of the limit.
inline constexpr ValueRange kWalkingPressureRiseRange{0.1, 0.3};
inline constexpr ValueRange kWalkingHeartRateRiseRange{0.0, 0.5};
inline constexpr ValueRange kImmobileHoursRange{1, 8};

/// Whether every number is within its range.
constexpr bool areValid(const AlarmOptions& options) {
    const auto within = [](double value, ValueRange range) {
        return range.lowest <= value && value <= range.highest;
    };
    return within(options.bradycardiaBelow, kBradycardiaRange) &&
           within(options.tachycardiaAbove, kTachycardiaRange) && within(options.vtachAbove, kVtachRange) &&
           within(seconds(options.apneaAfter), kApneaSecondsRange) &&
           within(options.walkingPressureRise, kWalkingPressureRiseRange) &&
           within(options.walkingHeartRateRise, kWalkingHeartRateRiseRange) &&
           within(options.immobileAfter / 1h, kImmobileHoursRange);
}

} // namespace pulseward
