#pragma once

#include "algorithms/ecg/fibrillation/fibrillation_look.h"

#include <optional>

namespace pulseward {

/// Adds up the looks, and decides when an episode of fibrillation or flutter began and when it is over.
class FibrillationEpisode {
public:
    explicit FibrillationEpisode(const FibrillationTerms& coefficients = kFibrillationCoefficients)
        : coefficients_(coefficients) {}

    void add(const FibrillationLook& look);

    /// The onset, once the episode has lasted 4 s and until it is over.
    std::optional<Instant> since() const { return declared_ ? std::optional(onset_) : std::nullopt; }
    /// Whether the last look bore out an episode. One outlasts artefacts, and the first beats after it.
    bool plain() const { return declared_ && seen_; }

private:
    void weighOnset(const FibrillationLook& look, float logOdds);
    void weighEnd(FibrillationLook::Finding finding, float logOdds);

    FibrillationTerms coefficients_;
    Instant onset_;
    /// For an onset: the sum of log odds since it was last 0.
    float evidence_ = 0.0F;
    /// Toward the end, which comes at 1.
    double recovery_ = 0.0;
    bool declared_ = false;
    bool seen_ = false;
};

} // namespace pulseward
