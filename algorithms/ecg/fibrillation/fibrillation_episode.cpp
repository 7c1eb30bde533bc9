#include "algorithms/ecg/fibrillation/fibrillation_episode.h"

namespace pulseward {
namespace {

using Finding = FibrillationLook::Finding;

/// Looks overlap, so none counts for more than this, in log odds, and it takes several to begin an episode.
constexpr float kMostPerLook = 3.0F;
constexpr float kEvidenceNeeded = 9.0F;
/// A miss is worse than a false alarm.
constexpr float kBenefitOfDoubt = 0.3F;
/// A look turns when about this much of its window fibrillates.
constexpr Duration kSeenAfter = 2s;
constexpr Duration kShortestEpisode = 4s;

/// How long each finding takes to end an episode. Compressions and shocks hide a fibrillation for seconds.
constexpr Duration kEndedByBeats = 2s;
constexpr Duration kEndedByFlatLine = 3s;
constexpr Duration kEndedByAnythingElse = 12s;
/// Below these log odds, waves are something else.
constexpr float kUnlike = -2.0F;

} // namespace

void FibrillationEpisode::add(const FibrillationLook& look) {
    const float logOdds =
        look.finding == Finding::Waves
            ? std::clamp(look.logOdds(coefficients_) + kBenefitOfDoubt, -kMostPerLook, kMostPerLook)
            : -kMostPerLook;
    seen_ = logOdds > 0.0F;
    if (declared_) {
        weighEnd(look.finding, logOdds);
    } else if (look.finding == Finding::CleanBeats) {
        evidence_ = 0.0F;
    } else {
        weighOnset(look, logOdds);
    }
}

void FibrillationEpisode::weighOnset(const FibrillationLook& look, float logOdds) {
    if (evidence_ == 0.0F) {
        onset_ = std::max(look.time - kSeenAfter, Instant());
    }
    evidence_ = std::max(0.0F, evidence_ + logOdds);
    declared_ = seen_ && look.restless && evidence_ >= kEvidenceNeeded &&
                look.time - onset_ >= kShortestEpisode - kTickLength / 2;
}

void FibrillationEpisode::weighEnd(Finding finding, float logOdds) {
    if (seen_) {
        recovery_ = std::max(0.0, recovery_ - FibrillationLook::kEvery / kEndedByBeats);
    } else if (logOdds < kUnlike) {
        const Duration needed = finding == Finding::CleanBeats ? kEndedByBeats
                                : finding == Finding::FlatLine ? kEndedByFlatLine
                                                               : kEndedByAnythingElse;
        recovery_ += FibrillationLook::kEvery / needed;
    }
    if (recovery_ >= 1.0) {
        *this = FibrillationEpisode(coefficients_);
    }
}

} // namespace pulseward
