#pragma once

#include "algorithms/alarms/occurrences.h"

namespace pulseward {

/// Finds the alarm that already says what another would, so that only one of them sounds.
class Duplicates {
public:
    /// Call once a second. `pulseIsNormal`: there is a pulse rate, and it is inside the heart rate's limits.
    void update(const Occurrences& occurrences, bool pulseIsNormal, Instant now);

    /// Why `condition` should be held, if it should.
    std::optional<Phrase> reasonToHold(AlarmKind kind, const Condition& condition,
                                       const Occurrences& occurrences, Instant now) const;

private:
    std::optional<Phrase> reasonToDoubt(AlarmKind kind, const Occurrences& occurrences, Instant now) const;

    /// When each alarm that can speak for another last sounded at high priority.
    std::array<std::optional<Instant>, static_cast<std::size_t>(AlarmKind::Fall) + 1> lastHigh_{};
    bool pulseIsNormal_ = false;
};

} // namespace pulseward
