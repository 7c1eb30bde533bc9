#include "models/trends.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pulseward {
namespace {

constexpr float kGap = std::numeric_limits<float>::quiet_NaN();

void pushBounded(std::deque<float>& series, std::optional<double> value, std::int64_t mostValues) {
    series.push_back(value ? static_cast<float>(*value) : kGap);
    if (std::ssize(series) > mostValues) {
        series.pop_front();
    }
}

std::optional<double> inMmHg(std::optional<Pressure> pressure) {
    return pressure ? std::optional(pressure->mmHg) : std::nullopt;
}

/// Of the values from place `begin` to just before `end`; nothing if they are all gaps.
std::optional<TrendPoint> summarise(const std::deque<float>& series, std::int64_t begin, std::int64_t end) {
    constexpr double kInfinity = std::numeric_limits<double>::infinity();
    TrendPoint point{.time = {}, .lowest = kInfinity, .highest = -kInfinity};
    int count = 0;
    std::for_each(series.begin() + begin, series.begin() + end, [&](double value) {
        if (!std::isnan(value)) {
            point.mean += value;
            point.lowest = std::min(point.lowest, value);
            point.highest = std::max(point.highest, value);
            ++count;
        }
    });
    if (count == 0) {
        return std::nullopt;
    }
    point.mean /= count;
    return point;
}

/// The shortest step that cuts any `length` seconds into at most `mostPoints`, wherever they start.
std::int64_t stepFor(double length, int mostPoints) {
    return mostPoints < 2 ? std::numeric_limits<std::int64_t>::max()
                          : std::max(1LL, std::llround(std::ceil(length / (mostPoints - 1))));
}

} // namespace

void Trends::add(const Vitals& vitals) {
    const std::int64_t second = std::llround(seconds(vitals.time));
    if (second < end_) {
        return;
    }
    for (std::int64_t skipped = std::min(second - end_, secondsHeld_); skipped > 0; --skipped) {
        append({});
    }
    append(vitals);
    end_ = second + 1;
}

void Trends::append(const Vitals& vitals) {
    for (const Vital vital : kAllVitals) {
        pushBounded(values_[vital], vitals[vital].value(), secondsHeld_);
    }
    pushBounded(sysSd_, inMmHg(vitals.sysSd), secondsHeld_);
    pushBounded(diaSd_, inMmHg(vitals.diaSd), secondsHeld_);
}

std::vector<TrendRun> Trends::runs(Vital vital, Instant from, Instant to, int mostPoints) const {
    const Series& values = values_[vital];
    const Series* sds = vital == Vital::Sys ? &sysSd_ : vital == Vital::Dia ? &diaSd_ : nullptr;
    const std::int64_t oldest = end_ - std::ssize(values);
    const std::int64_t first = std::max<std::int64_t>(oldest, std::llround(std::ceil(seconds(from))));
    const std::int64_t end = std::min<std::int64_t>(end_, std::llround(std::floor(seconds(to))) + 1);
    const std::int64_t step = stepFor(std::round(seconds(to - from)), mostPoints);

    std::vector<TrendRun> runs;
    bool broken = true;
    for (std::int64_t begin = first; begin < end && mostPoints > 0;) {
        const std::int64_t stop = std::min(end, begin / step * step + step);
        std::optional<TrendPoint> point = summarise(values, begin - oldest, stop - oldest);
        if (point) {
            point->time = atSecond(static_cast<double>(begin + stop - 1) / 2.0);
            if (const auto sd = sds ? summarise(*sds, begin - oldest, stop - oldest) : std::nullopt) {
                point->sd = sd->mean;
            }
            (broken ? runs.emplace_back() : runs.back()).push_back(*point);
        }
        broken = !point;
        begin = stop;
    }
    return runs;
}

} // namespace pulseward
