#pragma once

#include "algorithms/ecg/lead.h"
#include "algorithms/ecg/shape.h"

namespace pulseward {

/// The running mean of one family of beats, in every lead. All leads share one time origin, so a beat is
/// timed to the same point of its QRS whichever of them are clean.
struct Template {
    std::vector<Shape> shapes;
    /// How many beats it has had, with older ones counting less.
    float recentBeats = 0.0F;
    int beats = 0;
    /// The mean of its beats' intervals, over the usual interval at the time.
    float timeliness = 1.0F;
    /// The share of its beats that followed a pacemaker spike.
    float pacedShare = 0.0F;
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

    /// Adds the observed beat to its family, or founds one, and returns its place there.
    Match learn(std::span<const Lead> leads);

    const Template& operator[](std::size_t index) const { return templates_[index]; }
    Template& operator[](std::size_t index) { return templates_[index]; }
    /// The patient's own conducted beat: common, narrow and on time. Valid after the first learn().
    std::size_t dominant() const { return dominant_; }

private:
    Match found(std::span<const Lead> leads);
    void electDominant();

    std::vector<Template> templates_;
    std::size_t dominant_ = 0;
    std::vector<Surroundings> surroundings_;
    std::vector<float> weights_;
    GridIndex at_ = 0;
};

} // namespace pulseward
