#pragma once

#include "algorithms/pressure/tonometer/beat_gate.h"

#include <deque>

namespace pulseward {

/// Learns each detector's output for a mmHg of hold-down, while the strap is tightened.
class HoldDownFit {
public:
    /// Call it after each beat, with the latest ones.
    void observe(const std::deque<TonometerBeat>& beats);

    /// Row by row. Empty unless they were fitted near this hold-down.
    std::vector<double> slopesAt(double holdDown) const;

private:
    bool wasMoving_ = false;
    double fittedAt_ = 0.0;
    std::vector<double> slopes_;
};

} // namespace pulseward
