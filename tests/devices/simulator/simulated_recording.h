#pragma once

#include "algorithms/engine.h"
#include "devices/simulator/closed_loop.h"
#include "devices/simulator/simulator.h"

#include <QTest>

#include <algorithm>
#include <functional>
#include <map>
#include <random>

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), qPrintable(QString::number(actual)))

namespace pulseward::simulated {

struct Waveform {
    double rateHz = 0.0;
    std::vector<double> values;

    std::span<const double> between(double from, double to) const {
        return {values.begin() + samplesBefore(atSecond(from), rateHz),
                values.begin() + samplesBefore(atSecond(to), rateHz)};
    }
    double highest(double from, double to) const { return std::ranges::max(between(from, to)); }
    double lowest(double from, double to) const { return std::ranges::min(between(from, to)); }
    double modulation(double from, double to) const { return std::log(highest(from, to) / lowest(from, to)); }

    /// The times at which it rises through `level`, at least `gap` seconds apart.
    std::vector<double> crossings(double level, double gap) const {
        std::vector<double> times;
        for (std::size_t i = 1; i < values.size(); ++i) {
            const double time = static_cast<double>(i) / rateHz;
            if (values[i - 1] < level && values[i] >= level && (times.empty() || time - times.back() > gap)) {
                times.push_back(time);
            }
        }
        return times;
    }

    /// The time of its steepest rise, or with a `sign` of -1, fall.
    double steepest(double from, double to, double sign) const {
        const auto part = between(from, to);
        std::size_t best = 1;
        for (std::size_t i = 1; i < part.size(); ++i) {
            if (sign * (part[i] - part[i - 1]) > sign * (part[best] - part[best - 1])) {
                best = i;
            }
        }
        return static_cast<double>(&part[best] - values.data()) / rateHz;
    }
};

struct Recording {
    std::map<std::string, Waveform> traces;
    std::vector<CuffReading> cuffReadings;

    const Waveform& operator[](const std::string& name) const { return traces.at(name); }
    std::vector<double> beats() const { return traces.at("II").crossings(0.7, 0.2); }

    /// The mean delay in ms from the R waves to the steepest change of a channel.
    double delayMs(const std::string& name, double sign) const {
        const std::vector<double> times = beats();
        double sum = 0.0;
        for (std::size_t i = 2; i + 1 < times.size(); ++i) {
            sum += traces.at(name).steepest(times[i] + 0.1, times[i] + 0.6, sign) - times[i];
        }
        return 1000.0 * sum / static_cast<double>(times.size() - 3);
    }
};

inline void append(Recording& recording, const Source& source, const Delivery& delivery, double until) {
    for (const SampleBlock& block : delivery.blocks) {
        const Channel& channel = source.info().channels[block.channel];
        Waveform& trace = recording.traces[channel.name];
        trace.rateHz = channel.rateHz;
        const bool follows = block.first == std::ssize(trace.values);
        trace.values.insert(trace.values.end(), block.values.begin(), block.values.end());
        if (!follows || std::ssize(trace.values) != samplesBefore(atSecond(until), channel.rateHz)) {
            throw std::logic_error("A block is out of place in " + channel.name);
        }
    }
    std::ranges::copy(delivery.cuffReadings, std::back_inserter(recording.cuffReadings));
}

/// Reads in steps of random length up to `longestRead` seconds, and checks the promises of a Source.
inline Recording record(const Scenario& scenario, double length, double longestRead = 10.0) {
    auto source = makeSimulator(scenario, {.withTruePressure = true, .duration = Duration(length)});
    if (source->info().automaticCuff) {
        source = withClosedLoop(std::move(source));
    }
    std::mt19937 random(1);
    std::uniform_real_distribution<double> step(0.0, longestRead);
    Recording result;
    Delivery delivery;
    for (double until = step(random); source->read(atSecond(until), delivery); until += step(random)) {
        append(result, *source, delivery, std::min(until, length));
    }
    return result;
}

/// Wears every sensor. `act` is called before each tick, with the time and the last cuff pressure.
inline Recording drive(Scenario scenario, int length,
                       const std::function<void(Source&, double, double)>& act) {
    scenario.ownCuff.worn = scenario.hasImpedance = scenario.hasAccelerometers = true;
    const auto source = makeSimulator(scenario, {.withTruePressure = true});
    Recording result;
    Delivery delivery;
    for (int tick = 0; tick < length * kTicksPerSecond; ++tick) {
        act(*source, tick / 10.0, tick == 0 ? 0.0 : result["CUFF"].values.back());
        source->read(atSecond((tick + 1) / 10.0), delivery);
        append(result, *source, delivery, (tick + 1) / 10.0);
    }
    return result;
}

} // namespace pulseward::simulated
