#pragma once

#include "algorithms/ecg/beat.h"
#include "algorithms/ecg/beat_chooser.h"
#include "algorithms/ecg/templates.h"

namespace pulseward {

/// Times each chosen beat and names its kind, from its shape and how early it came.
class BeatClassifier {
public:
    /// Gives the beat's time, kind and amplitude, and teaches it to the templates.
    Beat classify(const Candidate& candidate, std::span<const Lead> leads, Templates& templates);

private:
    BeatTiming timingOf(GridIndex at, std::span<const Lead> leads) const;
    void learnRhythm(const BeatTiming& timing, BeatKind kind);
    double amplitudeOf(const Candidate& candidate, std::span<const Lead> leads, double position);

    std::optional<GridIndex> lastAt_;
    /// Counted only while it learns.
    int beats_ = 0;
    BeatKind lastKind_ = BeatKind::Normal;
    /// Of conducted beats: their interval in grid samples, its relative scatter, and their likeness to the
    /// dominant template.
    float usualInterval_ = 0.0F;
    float irregularity_ = 0.0F;
    float usualLikeness_ = 0.9F;
    float usualNoise_ = 0.0F;
    std::vector<float> meanWeights_;
    std::size_t amplitudeLead_ = 0;
};

} // namespace pulseward
