#pragma once

#include "devices/source.h"

namespace pulseward {

/// The source as all above the engine sees it: its own channels, and then those that the engine derives from
/// them. One that a recording has already keeps its place, and gets the engine's samples.
SourceInfo withDerivedChannels(SourceInfo source);

} // namespace pulseward
