#pragma once

namespace pulseward {

/// A measurement of how this patient's mean pressure changes with pulse timing. It is negative: pressure
/// rises as the pulse arrives sooner.
struct SlopeEvidence {
    double mmHgPerMs = 0.0;
    double sd = 0.0;

    bool operator==(const SlopeEvidence&) const = default;
};

} // namespace pulseward
