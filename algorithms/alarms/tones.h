#pragma once

// The sounds themselves, designed after IEC 60601-1-8.

#include "algorithms/alarms/alarm.h"

#include <span>

namespace pulseward {

/// A fundamental and its harmonics, which rise, hold and fall.
struct Tone {
    double fundamentalHz = 0.0;
    /// The amplitudes of the fundamental and of each harmonic, on any scale.
    std::span<const double> partials;
    Duration length{};

    /// From -1 to 1, and 0 before its start and after its end.
    double at(Duration sinceStart) const;
};

/// One tone, repeated in a rhythm that tells the priority.
struct Burst {
    Tone pulse;
    /// The silence after each pulse but the last.
    std::span<const Duration> gaps;
    /// From the end of the last pulse to the next burst.
    Duration rest{};
};

Burst burstOf(Priority priority);

/// Lower the lower the saturation. Without one it is a tick that cannot be taken for any saturation.
Tone beatToneOf(std::optional<double> spo2);

} // namespace pulseward
