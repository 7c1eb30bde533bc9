#include "models/arterial_comparison.h"

#include "algorithms/signal/statistics.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace pulseward {
namespace {

/// 95 % of a normal distribution lies within this many standard deviations of its mean.
constexpr double kSdsOfAgreement = 1.96;

std::optional<BloodPressure> pressureIn(const Vitals& vitals, Vital sys, Vital dia, Vital map) {
    if (!vitals[sys].value() || !vitals[dia].value() || !vitals[map].value()) {
        return std::nullopt;
    }
    return BloodPressure{*vitals[sys].value(), *vitals[dia].value(), *vitals[map].value()};
}

const CuffReading* lastCalibrating(const Vitals& vitals, const std::vector<CuffReading>& readings) {
    const bool onFinger = vitals.pressureMethod == PressureMethod::FingerCuff;
    const auto next = std::ranges::upper_bound(readings, vitals.time, {}, &CuffReading::time);
    const auto last = std::find_if(std::reverse_iterator(next), readings.rend(), [&](const CuffReading& one) {
        return (one.method == CuffMethod::Finger) == onFinger;
    });
    return last == readings.rend() ? nullptr : &*last;
}

void accumulate(BloodPressure& sum, const BloodPressure& pressure) {
    sum = {sum.sys + pressure.sys, sum.dia + pressure.dia, sum.map + pressure.map};
}

BloodPressure divided(const BloodPressure& sum, double count) {
    return {sum.sys / count, sum.dia / count, sum.map / count};
}

} // namespace

void ArterialComparison::add(const Vitals& vitals, const std::vector<CuffReading>& cuffReadings) {
    if (vitals.time > sums_.time) {
        closeWindow();
        sums_.time = Instant(kWindow * std::ceil(vitals.time.time_since_epoch() / kWindow));
    }
    const auto cuffless = pressureIn(vitals, Vital::Sys, Vital::Dia, Vital::Map);
    const auto arterial = pressureIn(vitals, Vital::ArterialSys, Vital::ArterialDia, Vital::ArterialMap);
    const CuffReading* cuff = cuffless && arterial ? lastCalibrating(vitals, cuffReadings) : nullptr;
    if (cuff != nullptr) {
        accumulate(sums_.cuffless, *cuffless);
        accumulate(sums_.arterial, *arterial);
        accumulate(sums_.lastCuff, {cuff->sys.mmHg, cuff->dia.mmHg, cuff->mean().mmHg});
        ++secondsSummed_;
    }
    if (vitals.time == sums_.time) {
        closeWindow();
    }
}

void ArterialComparison::closeWindow() {
    if (secondsSummed_ >= seconds(kWindow) / 2.0) {
        pairs_.push_back({sums_.time, divided(sums_.cuffless, secondsSummed_),
                          divided(sums_.arterial, secondsSummed_), divided(sums_.lastCuff, secondsSummed_)});
    }
    while (!pairs_.empty() && sums_.time - pairs_.front().time >= span_) {
        pairs_.pop_front();
    }
    sums_ = {};
    secondsSummed_ = 0;
}

std::optional<Agreement> ArterialComparison::cuffless(PressurePart part) const {
    return agreement(&ComparedPressures::cuffless, part);
}

std::optional<Agreement> ArterialComparison::heldCuff(PressurePart part) const {
    return agreement(&ComparedPressures::lastCuff, part);
}

std::optional<Agreement> ArterialComparison::agreement(BloodPressure ComparedPressures::*method,
                                                       PressurePart part) const {
    if (pairs_.size() < 2) {
        return std::nullopt;
    }
    std::vector<double> errors;
    errors.reserve(pairs_.size());
    double absoluteSum = 0.0;
    for (const ComparedPressures& pair : pairs_) {
        errors.push_back((pair.*method).*part - pair.arterial.*part);
        absoluteSum += std::abs(errors.back());
    }
    const double bias = mean(errors);
    const double sd = standardDeviation(errors);
    return Agreement{.count = errors.size(),
                     .bias = bias,
                     .sd = sd,
                     .meanAbsoluteError = absoluteSum / static_cast<double>(errors.size()),
                     .lowerLimit = bias - kSdsOfAgreement * sd,
                     .upperLimit = bias + kSdsOfAgreement * sd};
}

} // namespace pulseward
