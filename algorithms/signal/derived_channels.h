#pragma once

#include "algorithms/signal/channel.h"

namespace pulseward {

/// The waveforms that the engine works out from these channels: a finger cuff's two separated pulses, at its
/// photocell's rate, and a tonometer's pressure, at its frame rate.
Channels derivedChannels(const Channels& channels);

} // namespace pulseward
