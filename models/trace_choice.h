#pragma once

#include "algorithms/signal/channel.h"

namespace pulseward {

struct SourceInfo;

/// A waveform that the screen can show.
struct Trace {
    enum class Use {
        Essential, ///< The best of its kind.
        Welcome,   ///< Shown if there is room.
        OnRequest, ///< Has no waveform to speak of, or repeats another's.
    };

    /// The source's channel that it is made from.
    std::size_t source = 0;
    /// What it is shown as: a chest impedance gives a trace of respiration and one of the ICG.
    Channel channel;
    Use use = Use::Welcome;
};

/// In their order from the top of the screen down.
std::vector<Trace> tracesOf(const SourceInfo& source);

} // namespace pulseward
