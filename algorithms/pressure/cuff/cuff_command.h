#pragma once

#include "algorithms/signal/units.h"

namespace pulseward {

/// What the pump and the two valves are to do. The default vents the cuff.
struct CuffCommand {
    /// From 0 to 1. At 1, an adult cuff fills at about 25 mmHg/s.
    double pump = 0.0;
    /// The slow valve, from 0 (shut) to 1. At 1, an adult cuff at 100 mmHg loses about 10 mmHg/s.
    double bleed = 0.0;
    /// The fast valve, which empties the cuff in about a second.
    bool dump = true;

    bool operator==(const CuffCommand&) const = default;
};

/// A command is sent each tick. A sensor that has had none for this long vents by itself.
constexpr Duration kCuffVentsAfterSilence = 2s;

} // namespace pulseward
