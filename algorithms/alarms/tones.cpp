#include "algorithms/alarms/tones.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pulseward {
namespace {

/// Shares of a tone's length. A slow rise does not startle, and a fall does not click.
constexpr double kRiseShare = 0.15;
constexpr double kFallShare = 0.1;

/// Strong harmonics let a listener tell which bed is sounding, and survive noise that masks the fundamental.
constexpr std::array kAlarmPartials{1.0, 0.7, 0.55, 0.45, 0.35};
/// Nearly pure, so that it is never taken for an alarm.
constexpr std::array kBeatPartials{1.0, 0.15};

constexpr double kHighHz = 523.0;
constexpr double kMediumHz = 440.0;
constexpr double kLowHz = 330.0;
constexpr std::array<Duration, 9> kHighGaps{100ms, 100ms, 350ms, 100ms, 700ms, 100ms, 100ms, 350ms, 100ms};
constexpr std::array<Duration, 2> kMediumGaps{200ms, 200ms};

constexpr double kFullySaturatedHz = 880.0;
/// A quarter tone for each per cent, which most people can hear.
constexpr double kPercentPerOctave = 24.0;
/// A small loudspeaker cannot play much lower than this saturation's pitch.
constexpr double kLowestHeardSpo2 = 60.0;
constexpr Duration kBeatLength = 60ms;
constexpr double kTickHz = 1800.0;
constexpr Duration kTickToneLength = 15ms;

} // namespace

double Tone::at(Duration sinceStart) const {
    const double share = sinceStart / length;
    if (share <= 0.0 || share >= 1.0) {
        return 0.0;
    }
    const double phase = 2.0 * std::numbers::pi * fundamentalHz * seconds(sinceStart);
    double sum = 0.0;
    double most = 0.0;
    for (std::size_t i = 0; i < partials.size(); ++i) {
        sum += partials[i] * std::sin(static_cast<double>(i + 1) * phase);
        most += partials[i];
    }
    return std::min({share / kRiseShare, 1.0, (1.0 - share) / kFallShare}) * sum / most;
}

Burst burstOf(Priority priority) {
    switch (priority) {
    case Priority::Low:
        return {{kLowHz, kAlarmPartials, 200ms}, {}, 30s};
    case Priority::Medium:
        return {{kMediumHz, kAlarmPartials, 200ms}, kMediumGaps, 15s};
    case Priority::High:
        break;
    }
    return {{kHighHz, kAlarmPartials, 150ms}, kHighGaps, 5s};
}

Tone beatToneOf(std::optional<double> spo2) {
    if (!spo2) {
        return {kTickHz, kBeatPartials, kTickToneLength};
    }
    const double octaves = (std::clamp(*spo2, kLowestHeardSpo2, 100.0) - 100.0) / kPercentPerOctave;
    return {kFullySaturatedHz * std::exp2(octaves), kBeatPartials, kBeatLength};
}

} // namespace pulseward
