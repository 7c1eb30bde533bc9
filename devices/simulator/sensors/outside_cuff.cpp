#include "devices/simulator/sensors/outside_cuff.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kMeasuringTime = 15s;
constexpr Duration kSentEarly{1.5 / kBodyRateHz};

} // namespace

void OutsideCuff::Mean::add(Pressure value) {
    sum = sum + value;
    ++count;
}

OutsideCuff::OutsideCuff(std::uint64_t seed, const OutsideCuffPlan& plan)
    : plan_(plan), random_(seed, "outside cuff"), due_(plan.enabled ? plan.first : Instant::max()) {}

std::optional<CuffReading> OutsideCuff::observe(const BodyState& body) {
    const bool measuring = body.time >= due_ - kMeasuringTime;
    if (body.pulseArrival != pulseArrival_) {
        if (measuring && pulseArrival_ != Instant()) {
            sys_.add(peak_);
            dia_.add(trough_);
        }
        pulseArrival_ = body.pulseArrival;
        peak_ = trough_ = body.radialPressure;
    }
    peak_ = std::max(peak_, body.radialPressure);
    trough_ = std::min(trough_, body.radialPressure);
    if (measuring) {
        map_.add(body.radialPressure);
    }
    // The reading comes with the last sample before its time, so that the engine takes it in the same tick
    // however the reads are cut.
    if (body.time + kSentEarly < due_) {
        return std::nullopt;
    }
    const std::optional<CuffReading> reading = report();
    sys_ = dia_ = map_ = {};
    due_ += plan_.interval;
    return reading;
}

std::optional<CuffReading> OutsideCuff::report() {
    if (sys_.count == 0) {
        return std::nullopt;
    }
    // Most of the error is common to the three numbers; 0.8² + 0.6² = 1 keeps its SD.
    const double common = 0.8 * random_.normal();
    const auto displayed = [&](const Mean& truth) {
        return Pressure{std::round((truth.value() + (common + 0.6 * random_.normal()) * plan_.errorSd).mmHg)};
    };
    const CuffReading reading{
        .time = due_, .sys = displayed(sys_), .dia = displayed(dia_), .map = displayed(map_)};
    return reading.isPlausible() ? std::optional(reading) : std::nullopt;
}

} // namespace pulseward
