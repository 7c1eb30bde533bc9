#pragma once

// Measures sound from its samples alone.

#include "algorithms/alarms/tone_synthesiser.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace pulseward::testing {

inline Duration audioTime(std::ptrdiff_t samples) {
    return Duration(static_cast<double>(samples) / kAudioRateHz);
}

struct HeardTone {
    Duration start;
    std::vector<double> samples;

    Duration length() const { return audioTime(std::ssize(samples)); }
    double peak() const { return std::max(std::ranges::max(samples), -std::ranges::min(samples)); }

    Duration timeToReach(double shareOfPeak) const {
        const double level = shareOfPeak * peak();
        return audioTime(std::ranges::find_if(samples, [&](double x) { return std::abs(x) >= level; }) -
                         samples.begin());
    }

    /// By Goertzel's recurrence.
    double amplitudeAt(double hz) const {
        const double step = 2 * std::numbers::pi * hz / kAudioRateHz;
        const double factor = 2 * std::cos(step);
        double last = 0.0;
        double before = 0.0;
        for (const double sample : samples) {
            const double next = sample + factor * last - before;
            before = last;
            last = next;
        }
        return std::abs(last - std::polar(1.0, -step) * before);
    }

    /// The strongest frequency up to 1200 Hz.
    double pitchHz() const {
        std::pair best(0.0, 0);
        for (int hz = 100; hz <= 1200; hz += 5) {
            best = std::max(best, {amplitudeAt(hz), hz});
        }
        for (int hz = best.second - 4, last = hz + 8; hz <= last; ++hz) {
            best = std::max(best, {amplitudeAt(hz), hz});
        }
        return best.second;
    }
};

/// The stretches of sound that silences of 5 ms or more set apart.
inline std::vector<HeardTone> tonesIn(const std::vector<std::int16_t>& samples) {
    constexpr std::ptrdiff_t kSilence = kAudioRateHz / 200;
    std::vector<HeardTone> tones;
    const std::int16_t* const data = samples.data();
    std::ptrdiff_t last = -kSilence;
    for (std::ptrdiff_t i = 0, count = std::ssize(samples); i < count; ++i) {
        if (data[i] != 0) {
            if (i - last >= kSilence) {
                tones.push_back({audioTime(i), {}});
                last = i - 1;
            }
            tones.back().samples.insert(tones.back().samples.end(), data + last + 1, data + i + 1);
            last = i;
        }
    }
    return tones;
}

} // namespace pulseward::testing
