#pragma once

#include "models/sound/speaker.h"

namespace pulseward {

/// Whatever picks up sound, for as long as it lives. Use it from the thread that made it.
class Microphone {
public:
    virtual ~Microphone() = default;

    /// Waits for the next block, and so sets the pace. Throws a std::exception that names the cause if there
    /// is none, after which the microphone is of no more use.
    virtual AudioBlock hear() = 0;
};

} // namespace pulseward
