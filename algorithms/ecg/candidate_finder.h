#pragma once

#include "algorithms/ecg/beat_chooser.h"
#include "algorithms/ecg/templates.h"

namespace pulseward {

/// Joins the leads' envelopes, each weighted by how clean it is, and weighs every peak as a possible QRS.
class CandidateFinder {
public:
    /// Searches what the leads have gained since the last call, and hands the candidates to `chooser`.
    void search(std::span<const Lead> leads, Templates& templates, BeatChooser& chooser);

    /// Every candidate before this sample has been found.
    GridIndex searched() const { return next_; }

private:
    struct Wave {
        GridIndex at = 0;
        float height = 0.0F;
    };

    bool weigh(std::span<const Lead> leads);
    std::optional<Candidate> examine(std::span<const Lead> leads, Templates& templates, GridIndex at);
    float repetitionOf(std::span<const Lead> leads, const Templates& templates, const Candidate& candidate);

    std::vector<float> weights_;
    std::vector<float> joint_;
    /// The latest candidates that swung about as far as a beat, newest first.
    std::array<Wave, 2> large_{};
    GridIndex next_ = 0;
    GridIndex earliestPeak_ = 0;
};

} // namespace pulseward
