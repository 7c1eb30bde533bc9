#pragma once

#include "algorithms/signal/memo.h"
#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

/// Turns the pre-ejection period, which comes and goes with the impedance signal, into a change that has no
/// steps. Taking that from the arrival time leaves the changes of transit time.
class PepRemover {
public:
    /// How much longer the period is than at first. It stands still while the period is unknown.
    Duration change(Instant time, std::optional<Duration> pep) {
        if (!pep) {
            return change_;
        }
        // After a long loss the electrodes may have moved, and a new average needs some beats to settle.
        constexpr Duration kLongLoss = 20s;
        constexpr Duration kSettling = 8s;
        if (!lastKnown_ || time - *lastKnown_ > kLongLoss) {
            settledAt_ = time + kSettling;
        }
        lastKnown_ = time;
        if (time <= settledAt_) {
            base_ = *pep - change_;
        }
        change_ = *pep - base_;
        return change_;
    }

    void save(Memo& memo) const { memo.put("pep_change", {seconds(change_)}); }
    /// A restart counts as a long loss.
    void restore(const Memo& memo) {
        if (const auto row = memo.get<1>("pep_change")) {
            change_ = Duration(row->front());
        }
    }

private:
    Duration base_{};
    Duration change_{};
    std::optional<Instant> lastKnown_;
    Instant settledAt_;
};

} // namespace pulseward
