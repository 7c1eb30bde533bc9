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
    float timelinessOf(GridIndex at) const;
    void learnRhythm(GridIndex at, BeatKind kind);
    double amplitudeOf(const Candidate& candidate, std::span<const Lead> leads, double position);

    std::optional<GridIndex> lastAt_;
    BeatKind lastKind_ = BeatKind::Normal;
    float usualInterval_ = 0.0F;
    float irregularity_ = 0.0F;
    float usualLikeness_ = 0.95F;
    std::vector<float> meanWeights_;
    std::size_t amplitudeLead_ = 0;
};

} // namespace pulseward
