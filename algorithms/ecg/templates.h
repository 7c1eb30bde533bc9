#pragma once

#include "algorithms/ecg/lead.h"
#include "algorithms/ecg/qrs_outline.h"
#include "algorithms/ecg/shape.h"

namespace pulseward {

/// How a beat came.
struct BeatTiming {
    /// Since the beat before, in grid samples.
    float interval = 0.0F;
    /// That interval over the usual one at the time.
    float timeliness = 1.0F;
    /// 1 after a pacemaker spike, else 0.
    float paced = 0.0F;
};

/// The running mean of one family of beats, in every lead. All leads share one time origin, so a beat is
/// timed to the same point of its QRS whichever of them are clean.
struct Template {
    struct InLead {
        Shape qrs;
        /// The stretch before the QRS, where a conducted beat has its P wave.
        Shape prelude;
        /// Where the QRS peaked when the template was young, in samples from the origin.
        double anchor = 0.0;
    };

    std::vector<InLead> leads;
    /// How many beats it has had, with older ones counting less.
    float recentBeats = 0.0F;
    int beats = 0;
    /// The mean over its beats.
    BeatTiming timing{};
};

/// How a stretch of ECG lines up with a template.
struct Match {
    std::size_t index = 0;
    /// Of slopes, averaged over the leads by their weights.
    float correlation = -1.0F;
    /// Of the template's origin, in grid samples.
    double position = 0.0;
};

/// The families of beats seen lately.
class Templates {
public:
    /// Looks at the ECG around a sample. The weights, one for each lead, sum to 1.
    void observe(std::span<const Lead> leads, std::span<const float> weights, GridIndex at);

    /// The best match of what was observed, among the templates that have had this many recent beats.
    Match bestMatch(float fewestBeats) const;
    Match match(std::size_t index) const;
    /// How well what was observed repeats the ECG around an earlier sample.
    float echoOf(std::span<const Lead> leads, GridIndex earlier) const;

    /// Adds the observed beat to its family, or founds one, and returns its place there.
    Match learn(std::span<const Lead> leads, const BeatTiming& timing);

    /// How like its family the beat last learned was in that lead; 0 if it founded the family.
    float likenessIn(std::size_t lead) const { return likenesses_[lead]; }

    const Template& operator[](std::size_t index) const { return templates_[index]; }
    /// The patient's own conducted beat: common, narrow and on time. Valid after the first learn().
    std::size_t dominant() const { return dominant_; }
    /// Empty before the first learn().
    QrsOutline outline() const;

private:
    Match found(std::span<const Lead> leads);
    double driftOf(Template& family) const;
    float widthOf(const Template& family) const;
    bool isWideTachycardia(const Template& family) const;
    void age(std::size_t seen);
    void electDominant(std::size_t challenger);

    std::vector<Template> templates_;
    std::size_t dominant_ = 0;
    int beatsSinceDominant_ = 0;
    std::vector<Surroundings> surroundings_;
    std::vector<float> weights_;
    std::vector<float> likenesses_;
    GridIndex at_ = 0;
};

} // namespace pulseward
