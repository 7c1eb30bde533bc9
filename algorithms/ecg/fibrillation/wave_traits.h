#pragma once

#include "algorithms/ecg/grid.h"
#include "algorithms/signal/history.h"

namespace pulseward {

/// What a few seconds of one lead look like above 1 Hz, whether or not beats can be found in them.
struct WaveTraits {
    /// How much of the wave they describe.
    static constexpr GridIndex kWindow = 384;

    /// The root mean square, in the lead's unit.
    float size = 0.0F;
    /// The share of the time in which the wave stays level, as it does between beats.
    float calmShare = 0.0F;
    /// The same, of the newest second alone.
    float lateCalmShare = 0.0F;
    /// What is left when the wave is added to itself half a cycle later: 0 for a sine, about 0.7 for noise.
    float leakage = 0.0F;
    /// The strongest frequency under 10 Hz, and the share of the power above that limit.
    float peakHz = 0.0F;
    float fastShare = 0.0F;
    /// The best correlation of the slope with itself one cycle later, at over and at under 180 /min.
    float fastEcho = 0.0F;
    float slowEcho = 0.0F;
};

/// Of the newest samples of a wave on the ECG grid, which must hold the last 4 s.
WaveTraits traitsOf(const History<float>& wave);

} // namespace pulseward
