#pragma once

#include "algorithms/signal/phrase.h"
#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

enum class CuffPhase {
    Absent, ///< The source has no cuff.
    Resting,
    Inflating,
    Bleeding,
    Venting,
};

struct CuffStatus {
    CuffPhase phase = CuffPhase::Absent;
    /// False for a recording, whose cuff is only watched.
    bool canCommand = false;
    /// Whether cycles start by themselves, which they do only after a nurse has started one.
    bool automatic = false;
    /// Absent while its samples are missing.
    std::optional<Pressure> pressure{};
    /// Why the cycle under way was started, or else why the next is due.
    std::optional<Phrase> why{};
    /// When the next cycle starts, or the next reading is asked for, if nothing changes first.
    std::optional<Instant> nextDue{};
    /// Why the last cycle was broken off; it stands until a cycle succeeds or Stop is pressed.
    std::optional<Phrase> fault{};

    bool operator==(const CuffStatus&) const = default;
};

} // namespace pulseward
