#include "algorithms/ecg/templates.h"

#include <limits>

namespace pulseward {
namespace {

constexpr std::size_t kMostTemplates = 8;
/// Beats of one family correlate at least this well.
constexpr float kSameFamily = 0.9F;
/// A new family this like the dominant one takes over its origin, so that timing does not step.
constexpr float kSameOrigin = 0.7F;
/// A beat's vote for its family halves in about 70 beats.
constexpr float kMemoryPerBeat = 0.99F;
/// A template is the mean of about this many beats.
constexpr int kBeatsAveraged = 16;
/// A family must have this many times the dominant one's merit to replace it.
constexpr float kLeadNeeded = 1.2F;
/// A family this fast and this much wider never becomes dominant, however long the tachycardia lasts.
constexpr float kTachycardiaInterval = gridSteps(600ms);
constexpr float kClearlyWider = 1.2F;
constexpr float kWidestNarrowS = 0.018F;
/// A family with this many beats is no accident. A dominant one that is absent for as long, while a narrow
/// one carries on, fades quickly: an electrode was moved, or the patient turned.
constexpr int kEstablishedBeats = 8;
constexpr float kMemoryWhenGone = 0.85F;
/// A template that is aligned only with itself creeps by about 0.4 ms an hour. This pull takes that out.
constexpr double kPullToAnchor = 0.1;
/// One stray spike must not make a new family a paced one.
constexpr float kLargestPacedStep = 0.25F;
/// Puts a shape's window from 330 to 80 ms before the R wave.
constexpr double kPreludeOffset = gridSteps(224ms);

} // namespace

void Templates::observe(std::span<const Lead> leads, std::span<const float> weights, GridIndex at) {
    at_ = at;
    weights_.assign(weights.begin(), weights.end());
    surroundings_.clear();
    for (const Lead& lead : leads) {
        surroundings_.emplace_back(lead.wave(), at);
    }
}

Match Templates::match(std::size_t index) const {
    Surroundings::Correlations sums{};
    float total = 0.0F;
    for (std::size_t lead = 0; lead < weights_.size(); ++lead) {
        const Shape& shape = templates_[index].leads[lead].qrs;
        if (!shape.empty()) {
            surroundings_[lead].correlate(shape, weights_[lead], sums);
            total += weights_[lead];
        }
    }
    if (total == 0.0F) {
        return {index, 0.0F, static_cast<double>(at_)};
    }
    const Surroundings::Peak peak = Surroundings::peakOf(sums);
    return {index, peak.value / total, static_cast<double>(at_) + peak.shift};
}

float Templates::echoOf(std::span<const Lead> leads, GridIndex earlier) const {
    Surroundings::Correlations sums{};
    for (std::size_t lead = 0; lead < leads.size(); ++lead) {
        surroundings_[lead].correlate(Shape(leads[lead].wave(), static_cast<double>(earlier)), weights_[lead],
                                      sums);
    }
    return Surroundings::peakOf(sums).value;
}

Match Templates::bestMatch(float fewestBeats) const {
    if (templates_.empty()) {
        return {};
    }
    // Most beats are plainly of the dominant family, which saves trying the others.
    constexpr float kPlainlyDominant = 0.95F;
    Match best = templates_[dominant_].recentBeats >= fewestBeats ? match(dominant_) : Match{};
    if (best.correlation >= kPlainlyDominant) {
        return best;
    }
    for (std::size_t index = 0; index < templates_.size(); ++index) {
        if (index != dominant_ && templates_[index].recentBeats >= fewestBeats) {
            const Match other = match(index);
            best = other.correlation > best.correlation ? other : best;
        }
    }
    return best;
}

Match Templates::learn(std::span<const Lead> leads, const BeatTiming& timing) {
    Match place = bestMatch(0.0F);
    if (place.correlation < kSameFamily) {
        place = found(leads);
    }
    Template& family = templates_[place.index];
    likenesses_.assign(leads.size(), 0.0F);
    family.recentBeats += 1.0F;
    family.beats = std::min(family.beats + 1, kBeatsAveraged);
    const float share = 1.0F / static_cast<float>(family.beats);
    family.timing = {std::lerp(family.timing.interval, timing.interval, share),
                     std::lerp(family.timing.timeliness, timing.timeliness, share),
                     std::lerp(family.timing.paced, timing.paced, std::min(share, kLargestPacedStep))};
    const double origin = place.position + kPullToAnchor * driftOf(family);
    for (std::size_t lead = 0; lead < leads.size(); ++lead) {
        if (weights_[lead] > 0.0F) {
            // A lead that is noisier than its peers teaches less.
            const float trust = std::min(1.0F, 2.0F * weights_[lead] * static_cast<float>(leads.size()));
            const Shape shape(leads[lead].wave(), origin);
            likenesses_[lead] = shape.likeness(family.leads[lead].qrs);
            family.leads[lead].qrs.blend(shape, trust * share);
            family.leads[lead].prelude.blend(Shape(leads[lead].wave(), origin - kPreludeOffset),
                                             trust * share);
        }
    }
    age(place.index);
    electDominant(place.index);
    return place;
}

Match Templates::found(std::span<const Lead> leads) {
    Match place = templates_.empty() ? Match{} : match(dominant_);
    if (place.correlation < kSameOrigin) {
        const auto cleanest = static_cast<std::size_t>(std::ranges::max_element(weights_) - weights_.begin());
        const auto centre = static_cast<double>(at_);
        place.position = centre + Shape(leads[cleanest].wave(), centre).peakOffset();
    }
    if (templates_.size() < kMostTemplates) {
        place.index = templates_.size();
        templates_.emplace_back();
    } else {
        const auto rarest = std::ranges::min_element(templates_, {}, [this](const Template& family) {
            return std::pair(&family == &templates_[dominant_], family.recentBeats);
        });
        place.index = static_cast<std::size_t>(rarest - templates_.begin());
    }
    templates_[place.index] = {.leads = std::vector<Template::InLead>(leads.size())};
    return place;
}

double Templates::driftOf(Template& family) const {
    double drift = 0.0;
    for (std::size_t lead = 0; lead < weights_.size(); ++lead) {
        Template::InLead& known = family.leads[lead];
        const double peak = known.qrs.peakOffset();
        // A jump of a whole sample is another wave becoming the tallest, which must not move the origin.
        if (family.beats < kBeatsAveraged || std::abs(peak - known.anchor) > 1.0) {
            known.anchor = peak;
        }
        drift += weights_[lead] * (peak - known.anchor);
    }
    return drift;
}

QrsOutline Templates::outline() const {
    QrsOutline outline;
    if (!templates_.empty()) {
        for (const Template::InLead& lead : templates_[dominant_].leads) {
            outline.push_back(lead.qrs.slopes());
        }
    }
    return outline;
}

float Templates::widthOf(const Template& family) const {
    float width = std::numeric_limits<float>::epsilon();
    for (std::size_t lead = 0; lead < weights_.size(); ++lead) {
        const Template& known = family.leads[lead].qrs.empty() ? templates_[dominant_] : family;
        width += weights_[lead] * known.leads[lead].qrs.width();
    }
    return width;
}

bool Templates::isWideTachycardia(const Template& family) const {
    const Template& dominant = templates_[dominant_];
    return dominant.beats >= kEstablishedBeats && family.timing.interval < kTachycardiaInterval &&
           widthOf(family) > std::max(kClearlyWider * widthOf(dominant), kWidestNarrowS);
}

void Templates::age(std::size_t seen) {
    const float dominantBeats = templates_[dominant_].recentBeats;
    for (Template& family : templates_) {
        family.recentBeats *= kMemoryPerBeat;
    }
    if (isWideTachycardia(templates_[seen])) {
        templates_[dominant_].recentBeats = dominantBeats;
        return;
    }
    beatsSinceDominant_ = seen == dominant_ ? 0 : std::min(beatsSinceDominant_ + 1, kEstablishedBeats);
    if (beatsSinceDominant_ == kEstablishedBeats && templates_[seen].beats >= kEstablishedBeats &&
        widthOf(templates_[seen]) < kWidestNarrowS) {
        templates_[dominant_].recentBeats *= kMemoryWhenGone;
    }
}

void Templates::electDominant(std::size_t challenger) {
    const auto merit = [this](const Template& family) {
        // The fourth power lets a narrow, punctual family beat a wide, early one that is several times as
        // common.
        const float normality = std::min(family.timing.timeliness, 1.0F) / widthOf(family);
        return family.recentBeats * normality * normality * normality * normality;
    };
    const Template& family = templates_[challenger];
    const bool proven = family.beats >= std::min(templates_[dominant_].beats, kEstablishedBeats / 2);
    if (challenger != dominant_ && proven && !isWideTachycardia(family) &&
        merit(family) > kLeadNeeded * merit(templates_[dominant_])) {
        dominant_ = challenger;
        beatsSinceDominant_ = 0;
    }
}

} // namespace pulseward
