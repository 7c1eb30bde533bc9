#pragma once

#include "algorithms/ecg/grid.h"
#include "algorithms/signal/recent.h"

#include <optional>
#include <vector>

namespace pulseward {

/// A peak of the leads' joint envelope that may be a beat.
struct Candidate {
    GridIndex at = 0;
    /// Over the height of a usual beat.
    float height = 0.0F;
    /// Its range in the wave, over that of a usual beat.
    float swing = 0.0F;
    /// The envelope's floor around it, on the same scale.
    float noise = 0.0F;
    /// With the best of the well-known templates.
    float correlation = 0.0F;
    /// The log odds that it is a beat, from its looks alone.
    float evidence = 0.0F;
    /// How much each lead counted. They sum to 1.
    std::vector<float> weights{};
};

/// Picks the likeliest sequence of beats from the candidates. A clear beat passes at once, whatever the
/// rhythm. A doubtful one waits for what follows, and passes if the rhythm makes more sense with it than
/// without.
class BeatChooser {
public:
    void add(Candidate candidate);

    /// The next beat that is settled, given that all candidates before `now` have been added.
    std::optional<Candidate> next(GridIndex now);

private:
    struct Node {
        Candidate candidate;
        float score = 0.0F;     ///< Of the best sequence that ends here.
        std::size_t first = 0;  ///< The node that sequence starts with.
        GridIndex interval = 0; ///< The last interval of that sequence.
    };

    /// The node that ends the best sequence, or null if no beat at all is likelier.
    const Node* bestSequence(GridIndex now);
    float stepScore(const Node& from, const Candidate& to) const;
    float pauseScore(GridIndex interval) const;
    void learnInterval(GridIndex interval);

    std::vector<Node> pending_;
    std::optional<Node> last_;
    Recent<8> intervals_;
    float usualInterval_ = gridSteps(1s);
    /// The mean deviation of intervals from the usual one, as a share of it.
    float irregularity_ = 0.3F;
};

} // namespace pulseward
