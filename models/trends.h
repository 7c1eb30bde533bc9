#pragma once

#include "algorithms/signal/vitals.h"

#include <cstdint>
#include <deque>
#include <vector>

namespace pulseward {

/// A summary of the values that a vital sign had in one step of time.
struct TrendPoint {
    Instant time;
    double mean = 0.0;
    double lowest = 0.0;
    double highest = 0.0;
    /// The mean standard deviation of the estimate. Only Vital::Sys and Vital::Dia have one.
    std::optional<double> sd{};
};

/// Points with no gap between them, oldest first. Never empty.
using TrendRun = std::vector<TrendPoint>;

/// Every vital sign, second by second, for the last kSpan.
class Trends {
public:
    static constexpr Duration kSpan = 72h;

    Trends() = default;
    /// Holds less than kSpan, to save memory.
    explicit Trends(Duration span) : secondsHeld_(static_cast<std::int64_t>(seconds(span))) {}

    /// Seconds that were skipped stay a gap; one that is already held is ignored.
    void add(const Vitals& vitals);

    /// At most `mostPoints` points in all. A step without any value ends a run. Steps are aligned to signal
    /// time, so a point keeps its value while a span of one length scrolls.
    std::vector<TrendRun> runs(Vital vital, Instant from, Instant to, int mostPoints) const;

private:
    using Series = std::deque<float>;

    void append(const Vitals& vitals);

    std::int64_t secondsHeld_ = static_cast<std::int64_t>(seconds(kSpan));
    PerVital<Series> values_;
    Series sysSd_;
    Series diaSd_;
    /// The second after the last one held.
    std::int64_t end_ = 0;
};

} // namespace pulseward
