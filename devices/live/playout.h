#pragma once

#include "algorithms/signal/units.h"

#include <algorithm>
#include <utility>

namespace pulseward {

/// Signal arrives in frames, but a trace should move evenly. This finds the least delay at which it can: the
/// longest that signal has lately had to be waited for.
class Playout {
public:
    /// At `now`, the signal is complete up to `late` ago.
    Duration delay(Duration late, Duration now) {
        const Duration passed = now - std::exchange(last_, now);
        if (now - spellSince_ > kSpell) {
            spellSince_ = now;
            earlierPeak_ = std::exchange(peak_, 0s);
        }
        if (late > kOutage) {
            delay_ = peak_ = earlierPeak_ = 0s;
        } else {
            peak_ = std::max(peak_, late);
            delay_ = std::max({peak_, earlierPeak_, delay_ - kLargestHurry * passed});
        }
        return delay_;
    }

private:
    /// Holds several of the longest frames.
    static constexpr Duration kSpell = 3s;
    /// A longer wait says nothing about the next one.
    static constexpr Duration kOutage = 1600ms;
    /// How much faster a trace may sweep while the delay shrinks.
    static constexpr double kLargestHurry = 0.25;

    Duration last_{};
    Duration spellSince_{};
    Duration peak_{};
    Duration earlierPeak_{};
    Duration delay_{};
};

} // namespace pulseward
