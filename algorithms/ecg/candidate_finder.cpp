#include "algorithms/ecg/candidate_finder.h"

#include "algorithms/ecg/ramp.h"

namespace pulseward {
namespace {

/// A peak is the highest point this far to either side.
constexpr GridIndex kPeakReach = gridSteps(88ms);
/// Peaks under this share of a usual beat are not worth examining.
constexpr float kLowestHeight = 0.1F;
/// A template with fewer recent beats may have been made of noise.
constexpr float kWellKnownBeats = 2.5F;

/// A lead with less than this share of an even weight cannot vouch for a beat alone.
constexpr float kLeastSay = 0.1F;
/// An artefact in one lead counts as no more than this many usual beats.
constexpr float kTallestHeight = 2.0F;

/// The beats of a new ventricular tachycardia are blunt and match no template, but unlike noise they match
/// each other. These intervals span 100 to 300 /min.
constexpr GridIndex kShortestEcho = gridSteps(200ms);
constexpr GridIndex kLongestEcho = gridSteps(600ms);

/// As shares of a usual beat's range: P and flutter waves stay under the first, wide beats reach the second.
constexpr float kPWaveSwing = 0.3F;
constexpr float kWideBeatSwing = 0.5F;

/// When the ventricles stop, the level sinks to the P waves. So a peak this far under the trusted level is
/// refused, unless it looks like a QRS that has shrunk.
constexpr float kDwarfBelow = 0.35F;
constexpr float kDwarf = 0.2F;
constexpr float kDwarfPenalty = 12.0F;

bool looksLikeQrs(const Candidate& candidate, std::span<const Lead> leads) {
    constexpr float kKnownShape = 0.9F;
    constexpr float kClearOfNoise = 5.0F;
    constexpr float kNarrowerThanPWaveS = 0.017F;
    float width = 0.0F;
    for (std::size_t i = 0; i < leads.size(); ++i) {
        width += candidate.weights[i] * Shape(leads[i].wave(), static_cast<double>(candidate.at)).width();
    }
    return candidate.correlation > kKnownShape ||
           (width < kNarrowerThanPWaveS && candidate.height > kClearOfNoise * candidate.noise);
}

/// A small peak there is what is left of a pacemaker spike, however narrow and regular it is.
bool liesOnSpike(GridIndex at, std::span<const Lead> leads) {
    constexpr GridIndex kReach = gridSteps(32ms);
    return std::ranges::any_of(
        leads, [at](const Lead& lead) { return lead.input().spikeWithin(at - kReach, at + kReach); });
}

/// What a run of blunt waves that repeat each other exactly is worth, in log odds.
constexpr float kEvidenceOfRepetition = 4.0F;

/// Log odds from a peak's height, its contrast with the noise, its likeness to known beats and its range.
/// Each term is 0 where it says nothing either way, and is capped so that none can decide alone.
float evidenceFor(const Candidate& candidate) {
    const float height = std::log(std::min(candidate.height, 0.75F) / 0.45F);
    const float contrast = std::log(std::clamp(candidate.height / candidate.noise, 1.0F, 10.0F) / 4.0F);
    const float likeness = std::clamp((candidate.correlation - 0.75F) / 0.2F, -0.5F, 1.0F);
    return 3.0F * height + 2.6F * contrast + 2.4F * likeness +
           0.5F * ramp(candidate.swing, kWideBeatSwing, 1.0F);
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
                                                  GridIndex at) {
    Candidate candidate{.at = at, .noise = 1e-6F, .weights = weights_};
    bool largeEnough = false;
    float stature = 0.0F;
    for (std::size_t i = 0; i < leads.size(); ++i) {
        const Lead& lead = leads[i];
        const float height = lead.heightAt(at);
        const bool heard = weights_[i] * static_cast<float>(leads.size()) > kLeastSay;
        largeEnough = largeEnough || (heard && height > lead.smallestBeat());
        candidate.height += weights_[i] * std::min(height / lead.level(), kTallestHeight);
        candidate.noise += weights_[i] * lead.noise() / lead.level();
        candidate.swing += weights_[i] * lead.relativeSwingAt(at);
        stature += weights_[i] * height / lead.trustedLevel();
    }
    if (!largeEnough) {
        return std::nullopt;
    }
    templates.observe(leads, weights_, at);
    candidate.correlation = templates.bestMatch(kWellKnownBeats).correlation;
    const float repetition = repetitionOf(leads, templates, candidate);
    candidate.evidence = evidenceFor(candidate);
    candidate.evidence += repetition * std::max(0.0F, kEvidenceOfRepetition - candidate.evidence);
    const float smallness = ramp(candidate.swing, kWideBeatSwing, kPWaveSwing);
    if (liesOnSpike(at, leads)) {
        candidate.evidence -= kDwarfPenalty * smallness;
    } else if (stature < kDwarfBelow && !looksLikeQrs(candidate, leads)) {
        candidate.evidence -= kDwarfPenalty * smallness * ramp(stature, kDwarfBelow, kDwarf);
    }
    return candidate;
}

float CandidateFinder::repetitionOf(std::span<const Lead> leads, const Templates& templates,
                                    const Candidate& candidate) {
    const float largeness = ramp(candidate.swing, kPWaveSwing, kWideBeatSwing);
    if (largeness == 0.0F) {
        return 0.0F;
    }
    constexpr float kMuchTaller = 1.4F;
    constexpr float kChanceEcho = 0.8F;
    constexpr float kFullEcho = 0.93F;
    float echo = 0.0F;
    for (const Wave& earlier : large_) {
        // Behind a much taller wave, this one would be its T wave.
        if (candidate.at - earlier.at > kLongestEcho || earlier.height > kMuchTaller * candidate.height) {
            break;
        }
        if (candidate.at - earlier.at >= kShortestEcho && earlier.height > 0.5F * candidate.height) {
            echo = std::max(echo, templates.echoOf(leads, earlier.at));
        }
    }
    large_ = {Wave{candidate.at, candidate.height}, large_[0]};
    return largeness * ramp(echo, kChanceEcho, kFullEcho);
}

} // namespace pulseward
