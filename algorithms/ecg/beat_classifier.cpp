#include "algorithms/ecg/beat_classifier.h"

#include "algorithms/ecg/ramp.h"

namespace pulseward {
namespace {

/// A beat this like the dominant one is timed by it, so that the fiducial stays put.
constexpr float kTimedByDominant = 0.8F;
/// A spike that paces the ventricles lies this close to the middle of the QRS; an atrial one comes earlier.
constexpr GridIndex kSpikeBefore = gridSteps(130ms);
constexpr GridIndex kSpikeAfter = gridSteps(16ms);
/// Spikes are easily missed, so a family is paced when this share of its beats had one.
constexpr float kPacedShare = 0.3F;
/// A beat is premature under this share of the usual interval, less twice the rhythm's own scatter.
constexpr float kPremature = 0.88F;

/// Among the first beats, one that stands in this much noise and matches no other is not called ventricular:
/// the dominant template that it differs from may be noise too.
constexpr int kLearningBeats = 16;
constexpr float kMisleadingNoise = 0.15F;

/// What speaks for or against a ventricular origin. Likenesses are correlations, averaged over the leads.
struct Traits {
    float slopeLikeness = 0.0F; ///< To the dominant template.
    float waveLikeness = 0.0F;  ///< To the dominant template.
    float bestLikeness = 0.0F;  ///< The same in the lead that agrees most: noise seldom spoils them all.
    float usualLikeness = 0.0F; ///< What waveLikeness has lately been for conducted beats.
    float familyLikeness = 0.0F;
    float pWaveLikeness = 0.0F; ///< Of its family's prelude to the dominant one's.
    float widthS = 0.0F;
    float noise = 0.0F;
    float irregularity = 0.0F;
    BeatTiming timing;
    BeatTiming familyTiming;
    bool dominant = false;
    bool startUpNoise = false;
    bool afterVentricular = false;
};

void measureShape(Traits& traits, const Candidate& candidate, std::span<const Lead> leads,
                  const Templates& templates, const Match& place, const Match& usual) {
    constexpr float kLeastSay = 0.2F;
    const Template& dominant = templates[usual.index];
    for (std::size_t lead = 0; lead < leads.size(); ++lead) {
        const float weight = candidate.weights[lead];
        const Shape shape(leads[lead].wave(), usual.position);
        const float likeness = shape.likeness(dominant.leads[lead].qrs);
        traits.waveLikeness += weight * likeness;
        traits.familyLikeness += weight * templates.likenessIn(lead);
        traits.pWaveLikeness +=
            weight * templates[place.index].leads[lead].prelude.likeness(dominant.leads[lead].prelude);
        traits.widthS += weight * shape.width();
        if (weight * static_cast<float>(leads.size()) > kLeastSay) {
            traits.bestLikeness = std::max(traits.bestLikeness, likeness);
        }
    }
}

/// Spreads out the correlations near 1, where the differences that matter lie.
float unlikeness(float correlation) {
    return std::log(1.02F - std::clamp(correlation, 0.3F, 1.0F));
}

/// A logistic regression, fitted to the beats outside the dominant family in 24 MIT-BIH records, then
/// shifted toward calling a fast run ventricular: those records hold few tachycardias.
float ventricularLogOdds(const Traits& traits) {
    const float familyTimeliness = traits.familyTiming.timeliness;
    const float conducted = ramp(traits.pWaveLikeness, 0.5F, 0.9F) * ramp(familyTimeliness, 0.85F, 0.95F);
    const bool inRun = traits.timing.interval < gridSteps(600ms);
    const float afterVentricular = inRun ? 1.5F : -0.5F;
    return 6.9F + 1.4F * unlikeness(traits.slopeLikeness) + 0.79F * unlikeness(traits.bestLikeness) -
           0.77F * unlikeness(traits.usualLikeness) + 223.0F * std::clamp(traits.widthS, 0.015F, 0.03F) -
           10.45F * std::clamp(familyTimeliness, 0.65F, 1.0F) - 2.33F * conducted -
           9.0F * std::min(traits.noise, 0.3F) - 7.0F * std::min(traits.irregularity, 0.2F) +
           (traits.afterVentricular ? afterVentricular : 0.0F);
}

BeatKind kindOf(const Traits& traits) {
    // A tachycardia that was under way when monitoring began has no normal beat to differ from.
    constexpr float kWidestConductedS = 0.03F;
    constexpr float kRepeatsItself = 0.85F;
    constexpr float kFastInterval = gridSteps(500ms);
    if (traits.familyTiming.paced > kPacedShare) {
        return BeatKind::Paced;
    }
    const bool fastAndVeryWide = traits.widthS > kWidestConductedS &&
                                 traits.familyTiming.interval < kFastInterval &&
                                 traits.familyLikeness > kRepeatsItself;
    if (fastAndVeryWide || (!traits.dominant && !traits.startUpNoise && ventricularLogOdds(traits) > 0.0F)) {
        return BeatKind::Ventricular;
    }
    const bool premature = traits.timing.timeliness < kPremature - 2.0F * traits.irregularity;
    const bool unfamiliar = !traits.dominant && traits.slopeLikeness < kTimedByDominant;
    return premature || unfamiliar ? BeatKind::Other : BeatKind::Normal;
}

} // namespace

Beat BeatClassifier::classify(const Candidate& candidate, std::span<const Lead> leads, Templates& templates) {
    const BeatTiming timing = timingOf(candidate.at, leads);
    templates.observe(leads, candidate.weights, candidate.at);
    const Match place = templates.learn(leads, timing);
    const bool dominant = place.index == templates.dominant();
    const Match usual = dominant ? place : templates.match(templates.dominant());

    // A run of wide beats raises the noise floor by itself, so what counts is the noise that was there
    // before.
    constexpr float kNoisePerBeat = 0.1F;
    usualNoise_ = std::lerp(usualNoise_, candidate.noise, kNoisePerBeat);
    Traits traits{.slopeLikeness = usual.correlation,
                  .usualLikeness = usualLikeness_,
                  .noise = std::min(candidate.noise, usualNoise_),
                  .irregularity = irregularity_,
                  .timing = timing,
                  .familyTiming = templates[place.index].timing,
                  .dominant = dominant,
                  .startUpNoise = beats_ < kLearningBeats && candidate.noise > kMisleadingNoise &&
                                  templates[place.index].beats == 1,
                  .afterVentricular = lastKind_ == BeatKind::Ventricular};
    measureShape(traits, candidate, leads, templates, place, usual);
    const BeatKind kind = kindOf(traits);
    if (kind != BeatKind::Ventricular) {
        constexpr float kSharePerBeat = 0.1F;
        usualLikeness_ = std::lerp(usualLikeness_, traits.waveLikeness, kSharePerBeat);
    }
    learnRhythm(timing, kind);
    lastAt_ = candidate.at;
    beats_ = std::min(beats_ + 1, kLearningBeats);

    const double position = usual.correlation >= kTimedByDominant ? usual.position : place.position;
    return {.time = atSecond(position / kEcgGridHz),
            .kind = kind,
            .amplitudeMv = amplitudeOf(candidate, leads, position)};
}

BeatTiming BeatClassifier::timingOf(GridIndex at, std::span<const Lead> leads) const {
    // Pauses are capped, so that one of them cannot make the beats after it look early.
    constexpr GridIndex kLongestInterval = gridSteps(2s);
    constexpr float kLatest = 1.3F;
    const auto interval =
        static_cast<float>(lastAt_ ? std::min(at - *lastAt_, kLongestInterval) : gridSteps(1s));
    const bool paced = std::ranges::any_of(leads, [at](const Lead& lead) {
        return lead.input().spikeWithin(at - kSpikeBefore, at + kSpikeAfter);
    });
    return {interval, usualInterval_ > 0.0F ? std::min(interval / usualInterval_, kLatest) : 1.0F,
            paced ? 1.0F : 0.0F};
}

void BeatClassifier::learnRhythm(const BeatTiming& timing, BeatKind kind) {
    // Intervals beside a ventricular beat teach slowly: in bigeminy there are no others.
    constexpr float kShareWhenConducted = 0.25F;
    constexpr float kShareBesideEctopic = 0.03F;
    constexpr float kShareOfScatter = 0.05F;
    const float deviation = timing.timeliness - 1.0F;
    if (usualInterval_ == 0.0F) {
        usualInterval_ = lastAt_ ? timing.interval : 0.0F;
    } else if (kind != BeatKind::Ventricular && lastKind_ != BeatKind::Ventricular) {
        usualInterval_ *= 1.0F + kShareWhenConducted * deviation;
        irregularity_ = std::lerp(irregularity_, std::abs(deviation), kShareOfScatter);
    } else if (kind != lastKind_) {
        usualInterval_ *= 1.0F + kShareBesideEctopic * deviation;
    }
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
