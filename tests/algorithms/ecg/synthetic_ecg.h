#pragma once

#include "algorithms/ecg/ecg_monitor.h"
#include "algorithms/signal/ticker.h"

#include <functional>
#include <numbers>
#include <random>

namespace pulseward::synthetic_ecg {

/// One bell-shaped deflection, timed from the R wave.
struct EcgWave {
    double atS;
    double sigmaS;
    double mv;
};
using Complex = std::vector<EcgWave>;

inline const Complex kSinus{
    {-0.16, 0.02, 0.15}, {-0.028, 0.008, -0.1}, {0, 0.01, 1.0}, {0.028, 0.009, -0.25}, {0.26, 0.045, 0.3}};
inline const Complex kVentricular{{0, 0.03, -1.3}, {0.17, 0.05, 0.6}};

inline double sine(double hz, double second) {
    return std::sin(2.0 * std::numbers::pi * hz * second);
}

/// A heart's beats, one after another.
class SyntheticHeart {
public:
    SyntheticHeart& beats(int count, double intervalS, const Complex& complex = kSinus) {
        for (int i = 0; i < count; ++i) {
            times.push_back(end() + intervalS);
            complexes_.push_back(complex);
        }
        return *this;
    }

    double end() const { return times.empty() ? 0.0 : times.back(); }

    double operator()(double second) const {
        constexpr double kReachS = 0.6;
        double mv = 0.0;
        for (auto beat = std::ranges::lower_bound(times, second - kReachS);
             beat != times.end() && *beat < second + kReachS; ++beat) {
            for (const EcgWave& wave : complexes_[static_cast<std::size_t>(beat - times.begin())]) {
                mv += wave.mv * std::exp(-0.5 * std::pow((second - *beat - wave.atS) / wave.sigmaS, 2));
            }
        }
        return mv;
    }

    std::vector<double> times;

private:
    std::vector<Complex> complexes_;
};

struct Electrode {
    std::function<double(double)> signal;
    double rateHz = 250.0;
    double noise = 0.01;
    std::string unit = "mV";
};

/// All that the monitor said.
struct Run {
    std::vector<Beat> beats;
    double longestDelayS = 0.0;                            ///< Of the beats after start-up.
    std::vector<Reading> rates;                            ///< One for each whole second, from 0.
    std::vector<std::optional<Instant>> fibrillatingSince; ///< Likewise.
    std::vector<LeadStatus> leads;

    double rateAt(double second) const {
        return rates.at(static_cast<std::size_t>(std::ceil(second))).value().value_or(-1.0);
    }
    std::ptrdiff_t count(BeatKind kind) const { return std::ranges::count(beats, kind, &Beat::kind); }
};

inline Run monitor(const std::vector<Electrode>& electrodes, double durationS) {
    constexpr double kStartUpS = 5.0;
    Channels channels;
    for (const Electrode& electrode : electrodes) {
        channels.push_back(namedChannel("ECG", electrode.unit, electrode.rateHz));
    }
    Ticker ticker(channels);
    std::mt19937 random(1);
    std::normal_distribution<double> noise;
    for (std::size_t i = 0; i < electrodes.size(); ++i) {
        const Electrode& electrode = electrodes[i];
        SampleBlock block{i, 0, {}};
        for (int n = 0; n < durationS * electrode.rateHz; ++n) {
            block.values.push_back(electrode.signal(n / electrode.rateHz) + electrode.noise * noise(random));
        }
        ticker.push(block);
    }
    EcgMonitor ecg(channels);
    Run run;
    const auto noteSecond = [&] {
        run.rates.push_back(ecg.heartRate());
        run.fibrillatingSince.push_back(ecg.fibrillatingSince());
    };
    noteSecond();
    for (int ticks = 1; const auto tick = ticker.next(); ++ticks) {
        for (const Beat& beat : ecg.process(*tick)) {
            run.beats.push_back(beat);
            if (seconds(beat.time) > kStartUpS) {
                run.longestDelayS = std::max(run.longestDelayS, seconds(tick->end - beat.time));
            }
        }
        if (ticks % kTicksPerSecond == 0) {
            noteSecond();
        }
    }
    run.leads.assign(ecg.leads().begin(), ecg.leads().end());
    return run;
}

} // namespace pulseward::synthetic_ecg
