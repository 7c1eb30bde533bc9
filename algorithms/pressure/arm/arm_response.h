#pragma once

#include "algorithms/pressure/pulse_averager.h"
#include "algorithms/pressure/slope_evidence.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

/// Learns how far pulse timing moves with the height of the arm, by comparing the pulses just before and
/// just after each movement, and takes that part out of the timing.
class ArmResponse {
public:
    /// The arm must rest this long for its pulses to be compared.
    static constexpr Duration kRest = 15s;

    /// Call it each second. Gives what a movement has shown of the patient's slope, once the arm rests again.
    std::optional<SlopeEvidence> update(Instant now, const PulseAverager& pulses, Pressure map);

    /// `features` as they would be with the arm where it was for `anchor`.
    PulseFeatures corrected(PulseFeatures features, const PulseFeatures& anchor, Pressure map) const;

    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    struct Rest {
        Instant until;
        PulseFeatures features;
    };

    std::optional<Rest> lastRest_;
    /// The delay for each unit by which the logarithm of the arm's pressure falls, and its variance.
    double delayMs_ = 110.0;
    double variance_ = 45.0 * 45.0;
};

} // namespace pulseward
