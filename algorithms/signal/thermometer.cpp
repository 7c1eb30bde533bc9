#include "algorithms/signal/thermometer.h"

#include "algorithms/signal/statistics.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Long enough to outvote a glitch, and far shorter than any change in a body's temperature.
constexpr Duration kSmoothing = 5s;
/// A reading outlives the sample that was due by this long.
constexpr Duration kLongestGap = 2s;
/// The range of a clinical thermometer. A probe that has come off cools to the room, below it.
constexpr double kLowestCelsius = 25.0;
constexpr double kHighestCelsius = 45.0;
/// No body changes this much within kSmoothing; a loose contact does.
constexpr double kWidestSpreadCelsius = 1.5;

} // namespace

Thermometer::Thermometer(const Channels& channels) : channel_(findRole(channels, Role::Temperature)) {
    if (channel_) {
        samplePeriod_ = Duration(1.0 / channels[*channel_].rateHz);
    }
}

void Thermometer::process(const Tick& tick) {
    if (!channel_) {
        return;
    }
    now_ = tick.end;
    double sum = 0.0;
    int present = 0;
    for (const double sample : tick.slices[*channel_].values) {
        if (!isMissing(sample)) {
            sum += sample;
            ++present;
        }
    }
    if (present > 0) {
        recent_.push_back({now_, sum / present});
        while (now_ - recent_.front().time > kSmoothing) {
            recent_.pop_front();
        }
    }
}

Reading Thermometer::temperature() const {
    if (!channel_) {
        return Absence::NoSensor;
    }
    if (recent_.empty() || now_ - recent_.back().time > samplePeriod_ + kLongestGap) {
        return Absence::NoSignal;
    }
    std::vector<double> values(recent_.size());
    std::ranges::transform(recent_, values.begin(), &Sample::celsius);
    const double celsius = median(values);
    if (celsius < kLowestCelsius || celsius > kHighestCelsius) {
        return Absence::NoSignal;
    }
    if (quantile(values, 0.75) - quantile(values, 0.25) > kWidestSpreadCelsius) {
        return Absence::PoorSignal;
    }
    return celsius;
}

} // namespace pulseward
