#include "algorithms/ecg/beat_classifier.h"

namespace pulseward {
namespace {

/// A beat this like the dominant one is timed by it, so that the fiducial stays put.
constexpr float kTimedByDominant = 0.8F;
/// A spike that paces the ventricles lies this close to the R wave; an atrial one comes earlier.
constexpr GridIndex kSpikeBefore = gridSteps(130ms);
constexpr GridIndex kSpikeAfter = gridSteps(16ms);

/// How a beat differs from the dominant template, averaged over the leads.
struct Difference {
    float likeness = 0.0F;
    float logWidth = 0.0F;
    float logSize = 0.0F;
    float width = 0.0F;
};

template <typename ShapeOf>
Difference differenceFrom(const Template& dominant, std::span<const float> weights, ShapeOf shapeOf) {
    Difference sum;
    float total = 0.0F;
    for (std::size_t lead = 0; lead < weights.size(); ++lead) {
        const Shape& usual = dominant.shapes[lead];
        const Shape& shape = shapeOf(lead);
        if (usual.width() > 0.0F && shape.width() > 0.0F) {
            const float weight = std::pow(weights[lead], 1.0F);
            sum.likeness += weight * shape.likeness(usual);
            sum.logWidth += weight * std::log(shape.width() / usual.width());
            sum.logSize += weight * std::abs(std::log(shape.size() / usual.size()));
            sum.width += weight * shape.width();
            total += weight;
        }
    }
    if (total == 0.0F) {
        return {.likeness = 1.0F};
    }
    return {sum.likeness / total, sum.logWidth / total, sum.logSize / total, sum.width / total};
}

} // namespace

Beat BeatClassifier::classify(const Candidate& candidate, std::span<const Lead> leads, Templates& templates) {
    templates.observe(leads, candidate.weights, candidate.at);
    const Match place = templates.learn(leads);
    const Match usual = templates.match(templates.dominant());
    const double position = usual.correlation >= kTimedByDominant ? usual.position : place.position;
    const float timeliness = timelinessOf(candidate.at);
    const GridIndex at = std::llround(position);
    const bool spike = std::ranges::any_of(leads, [at](const Lead& lead) {
        return lead.input().spikeWithin(at - kSpikeBefore, at + kSpikeAfter);
    });

    Template& family = templates[place.index];
    family.timeliness += (timeliness - family.timeliness) / static_cast<float>(family.beats);
    family.pacedShare += (static_cast<float>(spike) - family.pacedShare) / static_cast<float>(family.beats);
    const Template& dominant = templates[templates.dominant()];
    const Difference own = differenceFrom(dominant, candidate.weights, [&](std::size_t lead) {
        return Shape(leads[lead].wave(), usual.position);
    });

    const float odds = 6.0F * (0.85F - std::max(usual.correlation, 0.5F)) +
                       6.0F * (0.85F - std::max(own.likeness, 0.5F)) + 4.0F * own.logWidth +
                       6.0F * (0.9F - std::min(timeliness, 1.0F)) - 1.0F;
    Beat beat{.time = atSecond(position / kEcgGridHz)};
    if (family.pacedShare > 0.5F) {
        beat.kind = BeatKind::Paced;
    } else if (odds > 0.0F) {
        beat.kind = BeatKind::Ventricular;
    } else if (timeliness < 0.85F - 2.0F * irregularity_) {
        beat.kind = BeatKind::Other;
    }
    if (beat.kind != BeatKind::Ventricular) {
        usualLikeness_ += 0.1F * (own.likeness - usualLikeness_);
    }
    beat.amplitudeMv = amplitudeOf(candidate, leads, position);
    learnRhythm(candidate.at, beat.kind);
    return beat;
}

float BeatClassifier::timelinessOf(GridIndex at) const {
    constexpr float kLatest = 1.3F;
    return usualInterval_ > 0.0F ? std::min(static_cast<float>(at - *lastAt_) / usualInterval_, kLatest)
                                 : 1.0F;
}

void BeatClassifier::learnRhythm(GridIndex at, BeatKind kind) {
    if (lastAt_ && usualInterval_ == 0.0F) {
        usualInterval_ = static_cast<float>(at - *lastAt_);
    } else if (lastAt_) {
        const float deviation = timelinessOf(at) - 1.0F;
        const bool conducted = kind != BeatKind::Ventricular && lastKind_ != BeatKind::Ventricular;
        usualInterval_ *= 1.0F + (conducted ? 0.25F : 0.03F) * deviation;
        if (conducted) {
            irregularity_ += 0.05F * (std::abs(deviation) - irregularity_);
        }
    }
    lastAt_ = at;
    lastKind_ = kind;
}

double BeatClassifier::amplitudeOf(const Candidate& candidate, std::span<const Lead> leads, double position) {
    // A change of lead is a step in the amplitude, so it takes a lead that has long been far cleaner.
    constexpr float kSharePerBeat = 0.05F;
    constexpr float kAdvantageNeeded = 3.0F;
    meanWeights_.resize(leads.size());
    for (std::size_t lead = 0; lead < leads.size(); ++lead) {
        const float weight = candidate.weights[lead];
        meanWeights_[lead] = weight > 0.0F ? std::lerp(meanWeights_[lead], weight, kSharePerBeat) : 0.0F;
    }
    const auto cleanest = std::ranges::max_element(meanWeights_);
    if (*cleanest > kAdvantageNeeded * meanWeights_[amplitudeLead_]) {
        amplitudeLead_ = static_cast<std::size_t>(cleanest - meanWeights_.begin());
    }
    return Shape(leads[amplitudeLead_].wave(), position).span();
}

} // namespace pulseward
