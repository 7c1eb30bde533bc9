#pragma once

#include "algorithms/alarms/tone_synthesiser.h"

namespace pulseward {

/// A fiftieth of a second of sound.
using AudioBlock = std::array<std::int16_t, kAudioRateHz / 50>;

/// Whatever makes sound heard. Use it from the thread that made it.
class Speaker {
public:
    virtual ~Speaker() = default;

    /// Waits until there is room for the block, and so sets the pace. Throws a std::exception that names the
    /// cause if it cannot be played, after which the speaker is of no more use.
    virtual void play(const AudioBlock& block) = 0;
};

} // namespace pulseward
