#include "algorithms/alarms/tone_synthesiser.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pulseward {
namespace {

/// From a fresh alarm to the most insistent, and from one priority to the next. Being the same, they keep any
/// alarm at least as loud as one of a lower priority.
constexpr double kLoudnessStepDb = 6.0;
/// Quieter than any alarm.
constexpr double kBeatBelowLoudestDb = 24.0;
/// Sets a burst apart from the tone that it follows.
constexpr Duration kBreakBeforeBurst = 100ms;

std::int64_t samplesIn(Duration duration) {
    return std::llround(seconds(duration) * kAudioRateHz);
}

} // namespace

void ToneSynthesiser::follow(const AudioCue& cue) {
    if (cue.hushes != cue_.hushes) {
        pulses_.clear();
        announced_.reset();
    } else if (pulses_.empty()) {
        announced_ = cue.lifeThreats != cue_.lifeThreats ? std::nullopt : std::min(announced_, cue.audible);
    }
    cue_ = cue;
}

void ToneSynthesiser::test() {
    if (!cue_.audible && pulses_.empty()) {
        startBurst(Priority::Medium, 0.0);
    }
}

void ToneSynthesiser::beat(std::optional<double> spo2, Duration delay) {
    beat_ = {beatToneOf(spo2), now_ + samplesIn(delay), gainAt(kBeatBelowLoudestDb)};
}

void ToneSynthesiser::render(std::span<std::int16_t> samples) {
    for (std::int16_t& sample : samples) {
        if (isBurstDue()) {
            startBurst(*cue_.audible, cue_.insistence);
            announced_ = cue_.audible;
        }
        startNextTone();
        sample = 0;
        if (playing_) {
            const Duration sinceStart(static_cast<double>(now_ - playing_->start) / kAudioRateHz);
            sample = static_cast<std::int16_t>(std::lround(playing_->gain * playing_->tone.at(sinceStart)));
            if (sinceStart >= playing_->tone.length) {
                playing_.reset();
            }
        }
        ++now_;
    }
}

bool ToneSynthesiser::isBurstDue() const {
    return cue_.audible &&
           (cue_.audible > announced_ || now_ >= burstEnd_ + samplesIn(burstOf(*cue_.audible).rest));
}

void ToneSynthesiser::startBurst(Priority priority, double insistence) {
    const Burst burst = burstOf(priority);
    const int belowHigh = static_cast<int>(Priority::High) - static_cast<int>(priority);
    const double gain = gainAt(kLoudnessStepDb * (belowHigh + 1.0 - insistence));
    const std::int64_t first =
        playing_ ? playing_->start + samplesIn(playing_->tone.length + kBreakBeforeBurst) : now_;
    pulses_.assign({{burst.pulse, first, gain}});
    for (const Duration gap : burst.gaps) {
        pulses_.push_back({burst.pulse, pulses_.back().start + samplesIn(burst.pulse.length + gap), gain});
    }
    burstEnd_ = pulses_.back().start + samplesIn(burst.pulse.length);
    std::ranges::reverse(pulses_);
}

void ToneSynthesiser::startNextTone() {
    if (!pulses_.empty() && now_ >= pulses_.back().start) {
        playing_ = pulses_.back();
        pulses_.pop_back();
    }
    if (beat_ && now_ >= beat_->start) {
        if (!playing_ && pulses_.empty()) {
            playing_ = beat_;
        }
        beat_.reset();
    }
}

double ToneSynthesiser::gainAt(double decibelsDown) const {
    return std::numeric_limits<std::int16_t>::max() * std::pow(10.0, -(decibelsDown + attenuationDb_) / 20.0);
}

} // namespace pulseward
