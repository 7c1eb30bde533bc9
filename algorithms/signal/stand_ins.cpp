#include "algorithms/signal/stand_ins.h"

#include <algorithm>

namespace pulseward {
namespace {

struct Range {
    Vital vital;
    double lowest;
    double highest;
};

/// Wide, so that a dangerous number raises its own alarm. Sensors send a rate or SpO2 of 0 to mean none.
constexpr auto kRanges = std::to_array<Range>({
    {Vital::HeartRate, 10.0, 350.0},
    {Vital::PulseRate, 10.0, 350.0},
    {Vital::Spo2, 1.0, 100.0},
    {Vital::Resp, 0.0, 150.0},
    {Vital::Temp, 25.0, 45.0},
});

/// Whatever a sensor claims, an older number says nothing of the patient now.
constexpr Duration kLongestValidity = 1h;

Reading checked(const Reading& reading, const Range& range) {
    if (const auto& value = reading.value()) {
        return *value >= range.lowest && *value <= range.highest ? reading : Absence::PoorSignal;
    }
    // Any other reason could excuse the missing number from the technical alarms.
    const bool known = reading.absence() == Absence::NoSignal || reading.absence() == Absence::Learning;
    return known ? reading : Absence::PoorSignal;
}

} // namespace

void StandIns::add(const SensorValue& value, Instant now) {
    const auto* const range = std::ranges::find(kRanges, value.vital, &Range::vital);
    if (range == kRanges.end()) {
        return;
    }
    const Duration validFor = value.validFor > 0s ? std::min(value.validFor, kLongestValidity) : 0s;
    (value.spot ? spot_ : continuous_)[value.vital] = Kept{checked(value.reading, *range), now + validFor};
}

PerVital<std::optional<Absence>> StandIns::fillIn(Vitals& vitals, bool arrest) const {
    PerVital<std::optional<Absence>> covered;
    for (const Range& range : kRanges) {
        const Vital vital = range.vital;
        Reading& shown = vitals[vital];
        const bool channelOff = shown.absence() == Absence::NoSignal;
        if ((!channelOff && shown.absence() != Absence::NoSensor) || (arrest && vital == Vital::HeartRate)) {
            continue;
        }
        if (const auto& kept = continuous_[vital]) {
            const Reading reading = vitals.time <= kept->until ? kept->reading : Absence::NoSignal;
            if (!channelOff) {
                shown = reading;
            } else if (reading.value()) {
                covered[vital] = Absence::NoSignal;
                shown = reading;
            }
        }
        const auto& spot = spot_[vital];
        if (!shown.value() && spot && vitals.time <= spot->until && (!arrest || vital == Vital::Temp)) {
            covered[vital] = shown.absence();
            shown = spot->reading;
        }
    }
    return covered;
}

} // namespace pulseward
