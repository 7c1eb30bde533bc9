#include "algorithms/alarms/limits.h"

namespace pulseward {
namespace {

constexpr Duration kInnerDelay = 120s;
constexpr Duration kOuterDelay = 10s;
/// Temperature moves slowly, and a probe needs minutes to warm up.
constexpr Duration kTempInnerDelay = 600s;
constexpr Duration kTempOuterDelay = 300s;
/// A longer wait would in effect switch the alarm off, unseen.
constexpr Duration kLongestDelay = 30min;

VitalLimits between(double lowOuter, double lowValue, double highValue, double highOuter) {
    return {.low = LimitPair::fromInnerValue(lowValue, lowOuter),
            .high = LimitPair::fromInnerValue(highValue, highOuter),
            .innerDelay = kInnerDelay,
            .outerDelay = kOuterDelay};
}

} // namespace

Limits defaultLimits() {
    Limits limits;
    limits[Vital::Sys] = between(80, 90, 160, 180);
    limits[Vital::Map] = between(60, 70, 120, 130);
    limits[Vital::Dia] = between(50, 60, 110, 120);
    limits[Vital::HeartRate] = between(40, 45, 135, 150);
    limits[Vital::Resp] = between(5, 7, 25, 30);
    limits[Vital::Spo2] = {.low = LimitPair::fromInnerValue(93, 85),
                           .high = std::nullopt,
                           .innerDelay = kInnerDelay,
                           .outerDelay = kOuterDelay};
    limits[Vital::Temp] = between(35.0, 35.8, 38.3, 39.4);
    limits[Vital::Temp].innerDelay = kTempInnerDelay;
    limits[Vital::Temp].outerDelay = kTempOuterDelay;
    return limits;
}

bool areValid(Vital vital, const VitalLimits& limits) {
    const ValueRange range = settableRange(vital);
    const auto ascend = [&](double lower, double upper) {
        return range.lowest <= lower && lower <= upper && upper <= range.highest;
    };
    const auto isDelay = [](Duration delay) { return seconds(delay) >= 0.0 && delay <= kLongestDelay; };
    const auto& low = limits.low;
    const auto& high = limits.high;
    return (!low || ascend(low->outer, low->inner)) &&
           (!high || (vital != Vital::Spo2 && ascend(high->inner, high->outer))) &&
           (!low || !high || low->inner < high->inner) && isDelay(limits.innerDelay) &&
           isDelay(limits.outerDelay) && (!limits.adaptive || canAdapt(vital));
}

ValueRange settableRange(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
    case Vital::PulseRate:
        return {20, 250};
    case Vital::Spo2:
        return {50, 100};
    case Vital::Resp:
        return {2, 60};
    case Vital::Temp:
        return {30, 43};
    case Vital::Sys:
    case Vital::ArterialSys:
        return {40, 280};
    case Vital::Dia:
    case Vital::ArterialDia:
        return {15, 200};
    case Vital::Map:
    case Vital::ArterialMap:
        return {25, 220};
    }
    return {};
}

bool canAdapt(Vital vital) {
    return vital != Vital::Spo2 && vital != Vital::Temp;
}

} // namespace pulseward
