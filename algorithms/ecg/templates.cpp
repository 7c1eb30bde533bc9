#include "algorithms/ecg/templates.h"

#include "algorithms/signal/statistics.h"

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
        const Shape& shape = templates_[index].shapes[lead];
        if (!shape.empty()) {
            surroundings_[lead].correlate(shape, weights_[lead], sums);
            total += weights_[lead];
        }
    }
    if (total == 0.0F) {
        return {index, 0.0F, static_cast<double>(at_)};
    }
    const auto* best = std::max_element(sums.data() + 1, sums.data() + sums.size() - 1);
    const double offset = parabolicOffset(best[-1], best[0], best[1]);
    const float peak = best[0] + 0.25F * (best[1] - best[-1]) * static_cast<float>(offset);
    return {index, peak / total,
            static_cast<double>(at_ - Surroundings::kLargestShift + (best - sums.data())) + offset};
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

Match Templates::learn(std::span<const Lead> leads) {
    Match place = bestMatch(0.0F);
    if (place.correlation < kSameFamily) {
        place = found(leads);
    }
    for (Template& family : templates_) {
        family.recentBeats *= kMemoryPerBeat;
    }
    Template& family = templates_[place.index];
    family.recentBeats += 1.0F;
    family.beats = std::min(family.beats + 1, kBeatsAveraged);
    for (std::size_t lead = 0; lead < leads.size(); ++lead) {
        if (weights_[lead] > 0.0F) {
            // A lead that is noisier than its peers teaches less.
            const float trust = std::min(1.0F, 2.0F * weights_[lead] * static_cast<float>(leads.size()));
            family.shapes[lead].blend(Shape(leads[lead].wave(), place.position),
                                      trust / static_cast<float>(family.beats));
        }
    }
    electDominant();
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
        const auto rarest = std::ranges::min_element(templates_, {}, &Template::recentBeats);
        place.index = static_cast<std::size_t>(rarest - templates_.begin());
    }
    templates_[place.index] = {.shapes = std::vector<Shape>(leads.size())};
    return place;
}

void Templates::electDominant() {
    const auto merit = [this](std::size_t index) {
        const Template& family = templates_[index];
        float width = 1e-6F;
        for (std::size_t lead = 0; lead < weights_.size(); ++lead) {
            const Shape& shape =
                family.shapes[lead].empty() ? templates_[dominant_].shapes[lead] : family.shapes[lead];
            width += weights_[lead] * shape.width();
        }
        const float onTime = std::min(family.timeliness, 1.0F) / width;
        return family.recentBeats * onTime * onTime * onTime * onTime;
    };
    constexpr float kLeadNeeded = 1.2F;
    float best = kLeadNeeded * merit(dominant_);
    for (std::size_t index = 0; index < templates_.size(); ++index) {
        if (const float challenger = merit(index); challenger > best) {
            best = challenger;
            dominant_ = index;
        }
    }
}

} // namespace pulseward
