#pragma once

#include <chrono>
#include <compare>

namespace pulseward {

using std::chrono_literals::operator""h;
using std::chrono_literals::operator""min;
using std::chrono_literals::operator""s;
using std::chrono_literals::operator""ms;

using Duration = std::chrono::duration<double>;

/// Counts from a source's first sample, by the sensor's own counter. It has no now(): time is data.
struct SignalClock {};
using Instant = std::chrono::time_point<SignalClock, Duration>;

constexpr double seconds(Duration duration) {
    return duration.count();
}

constexpr double seconds(Instant instant) {
    return instant.time_since_epoch().count();
}

constexpr double milliseconds(Duration duration) {
    return duration.count() * 1000.0;
}

constexpr Instant atSecond(double second) {
    return Instant(Duration(second));
}

/// The rate of something that happens once in each `interval`.
constexpr double perMinute(Duration interval) {
    return 60.0 / interval.count();
}

struct Pressure {
    double mmHg = 0.0;

    friend constexpr std::partial_ordering operator<=>(Pressure, Pressure) = default;
    friend constexpr Pressure operator+(Pressure a, Pressure b) { return {a.mmHg + b.mmHg}; }
    friend constexpr Pressure operator-(Pressure a, Pressure b) { return {a.mmHg - b.mmHg}; }
    friend constexpr Pressure operator*(double factor, Pressure p) { return {factor * p.mmHg}; }
    friend constexpr double operator/(Pressure a, Pressure b) { return a.mmHg / b.mmHg; }
};

constexpr Pressure operator""_mmHg(unsigned long long value) {
    return {static_cast<double>(value)};
}

constexpr double kMmHgPerKpa = 7.50062;

} // namespace pulseward
