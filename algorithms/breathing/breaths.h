#pragma once

#include "algorithms/signal/units.h"

#include <span>
#include <vector>

namespace pulseward {

/// One rise of a breathing waveform.
struct Breath {
    /// When it was half way up.
    Instant time;
    /// From trough to peak, in the waveform's unit.
    double depth = 0.0;
};

/// The rises of more than `leastDepth` that a fall of as much sets apart. `wave` has one value a tick, and
/// the last was taken at `end`. A rise that is still going on counts; one too slow for a breath does not.
std::vector<Breath> findBreaths(std::span<const double> wave, Instant end, double leastDepth);

/// The mean interval of two breaths or more. In an even rhythm it leaves out the one or two odd intervals
/// that a cough or a movement makes, but never a pause.
Duration usualInterval(std::span<const Breath> breaths);

double depthQuantile(std::span<const Breath> breaths, double share);

/// Whether there are enough breaths, evenly enough spaced, that noise cannot have made them.
bool isSteady(std::span<const Breath> breaths);

} // namespace pulseward
