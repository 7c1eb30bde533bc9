#pragma once

#include <limits>
#include <memory>
#include <span>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace pulseward {

/// P = 1 / (1 + e^-z), where z is the bias plus the weighted features.
struct LogisticClassifier {
    /// The feature is held within its range first, so that nothing wilder than the training data can outweigh
    /// the rest. Several ranges of one feature give it several slopes.
    struct Term {
        std::size_t feature = 0;
        double weight = 0.0;
        double from = std::numeric_limits<double>::lowest();
        double to = std::numeric_limits<double>::max();
    };

    double bias = 0.0;
    std::vector<Term> terms;
    /// The probability from which the state is taken to hold.
    double threshold = 0.5;

    double probability(std::span<const double> features) const;
    bool accepts(std::span<const double> features) const { return probability(features) >= threshold; }
};

/// Resting and walking are judged on a window's features, convulsing on the lasting ones, and falling on an
/// impact's. Moving is what remains.
struct StateClassifiers {
    LogisticClassifier resting;
    LogisticClassifier walking;
    LogisticClassifier convulsing;
    LogisticClassifier falling;
};

struct ActivityModel {
    StateClassifiers wrist;
    StateClassifiers chest;
};

/// what() names the line and the cause.
class ActivityModelError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Reads a coefficient file, whose format is in docs/motion.md. Throws ActivityModelError.
ActivityModel parseActivityModel(std::string_view text);

/// From resources/activity_model.txt.
std::shared_ptr<const ActivityModel> builtInActivityModel();

} // namespace pulseward
