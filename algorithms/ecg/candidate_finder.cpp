#include "algorithms/ecg/candidate_finder.h"

namespace pulseward {
namespace {

/// A peak is the highest point this far to either side.
constexpr GridIndex kPeakReach = gridSteps(88ms);
/// Peaks under this share of a usual beat are not worth examining.
constexpr float kLowestHeight = 0.1F;
/// A template with fewer recent beats may have been made of noise.
constexpr float kWellKnownBeats = 2.5F;

float evidenceFor(const Candidate& candidate) {
    const float height = std::log(std::min(candidate.height, 1.0F) / 0.4F);
    const float contrast = std::log(std::clamp(candidate.height / candidate.noise, 1.0F, 12.0F) / 4.0F);
    const float likeness = std::clamp((candidate.correlation - 0.75F) / 0.2F, -0.5F, 1.0F);
    return 3.0F * height + 2.0F * contrast + 3.0F * likeness;
}

} // namespace

bool CandidateFinder::weigh(std::span<const Lead> leads) {
    weights_.clear();
    float total = 0.0F;
    for (const Lead& lead : leads) {
        total += weights_.emplace_back(lead.weightAt(next_));
    }
    if (total == 0.0F) {
        return false;
    }
    for (float& weight : weights_) {
        weight /= total;
    }
    return true;
}

void CandidateFinder::search(std::span<const Lead> leads, Templates& templates, BeatChooser& chooser) {
    const GridIndex end = leads.front().envelope().count() - kPeakReach;
    if (end > next_ && weigh(leads)) {
        // New weights can move a peak back into what was searched already, so searches overlap.
        constexpr GridIndex kOverlap = 4;
        const GridIndex start = next_ - kOverlap - kPeakReach;
        joint_.assign(static_cast<std::size_t>(end + kPeakReach - start), 0.0F);
        for (std::size_t lead = 0; lead < leads.size(); ++lead) {
            const float scale = weights_[lead] / leads[lead].level();
            GridIndex at = start;
            for (float& value : joint_) {
                value += scale * leads[lead].envelope()[at++];
            }
        }
        for (GridIndex at = std::max(next_ - kOverlap, earliestPeak_); at < end; ++at) {
            const float* here = joint_.data() + (at - start);
            if (*here > kLowestHeight && *here > here[-1] && *here >= here[1] &&
                std::max_element(here - kPeakReach, here + kPeakReach + 1) == here) {
                earliestPeak_ = at + kPeakReach;
                if (auto candidate = examine(leads, templates, at)) {
                    chooser.add(std::move(*candidate));
                }
            }
        }
    }
    next_ = std::max(next_, end);
}

std::optional<Candidate> CandidateFinder::examine(std::span<const Lead> leads, Templates& templates,
                                                  GridIndex at) const {
    Candidate candidate{.at = at, .noise = 1e-6F};
    bool largeEnough = false;
    for (std::size_t i = 0; i < leads.size(); ++i) {
        const Lead& lead = leads[i];
        const float height = lead.heightAt(at);
        largeEnough = largeEnough ||
                      (weights_[i] > 0.1F / static_cast<float>(leads.size()) && height > lead.smallestBeat());
        candidate.height += weights_[i] * std::min(height / lead.level(), 3.0F);
        candidate.noise += weights_[i] * lead.noise() / lead.level();
    }
    if (!largeEnough) {
        return std::nullopt;
    }
    templates.observe(leads, weights_, at);
    candidate.correlation = templates.bestMatch(kWellKnownBeats).correlation;
    candidate.evidence = evidenceFor(candidate);
    candidate.weights = weights_;
    return candidate;
}

} // namespace pulseward
