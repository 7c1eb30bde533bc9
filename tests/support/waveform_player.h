#pragma once

#include "algorithms/signal/ticker.h"

#include <functional>
#include <numbers>
#include <random>

namespace pulseward::testing {

/// Samples functions of time, in seconds, and hands them out as the engine's ticks.
class WaveformPlayer {
public:
    using Waveform = std::function<double(std::size_t channel, double time)>;

    WaveformPlayer(const Channels& channels, Waveform waveform)
        : channels_(channels), waveform_(std::move(waveform)), ticker_(channels) {}

    /// Plays whole seconds, and calls `process` for each tick.
    void play(Duration duration, const std::function<void(const Tick&)>& process) {
        const Instant end = now_ + duration;
        for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
            const double rateHz = channels_[channel].rateHz;
            SampleBlock block{channel, samplesBefore(now_, rateHz), {}};
            for (std::int64_t i = block.first; i < samplesBefore(end, rateHz); ++i) {
                block.values.push_back(waveform_(channel, static_cast<double>(i) / rateHz));
            }
            ticker_.push(block);
        }
        for (int i = 0; i < static_cast<int>(seconds(duration)) * kTicksPerSecond; ++i) {
            process(ticker_.next().value());
        }
        now_ = end;
    }

    /// Seeded white noise with an SD of 1.
    double noise() { return normal_(random_); }

private:
    Channels channels_;
    Waveform waveform_;
    Ticker ticker_;
    Instant now_;
    std::mt19937 random_{1};
    std::normal_distribution<double> normal_;
};

inline double sineAt(double time, double perMinute) {
    return std::sin(2.0 * std::numbers::pi * time * perMinute / 60.0);
}

/// A bump of height 1 that comes `delay` seconds into each period.
inline double bumpAt(double time, double perMinute, double delay, double width) {
    const double distance = std::remainder(time - delay, 60.0 / perMinute) / width;
    return std::exp(-distance * distance);
}

} // namespace pulseward::testing
