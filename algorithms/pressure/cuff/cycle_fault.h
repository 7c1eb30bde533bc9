#pragma once

#include "algorithms/signal/phrase.h"

namespace pulseward {

/// Why a cycle was broken off.
enum class CycleFault {
    NoCuff,
    Leak,
    Blockage,
    Motion,
    BeatsStopped,
    SensorFailed,
    TooHigh,
    TooLong,
    StaysInflated,
};

/// Says what is wrong and what to do about it.
Phrase describe(CycleFault fault);

} // namespace pulseward
