#include "algorithms/pressure/impedance/icg_average.h"

#include <cmath>
#include <vector>

namespace pulseward {
namespace {

/// The weight of a new cycle. A change is 90 % through after 13 beats.
constexpr double kWeight = 1.0 / 6.0;
constexpr int kFewestCycles = 8;
/// Breathing changes a cycle's amplitude by much less than this factor; movement by more.
constexpr double kOddAmplitude = 2.0;
/// Correlations with the average: of one cycle, and of the latest ones together. Noise has none.
constexpr double kLeastLikeness = 0.4;
constexpr double kCleanLikeness = 0.6;
/// Even the shortest cycle holds the peak of its ejection.
constexpr Duration kShortestCycle = 250ms;

/// Without the straight line that fits best: a drift makes any two cycles look alike.
std::vector<double> withoutDrift(std::span<const double> values) {
    const double level = mean(values);
    const double middle = static_cast<double>(values.size() - 1) / 2.0;
    double moment = 0.0;
    double spread = 0.0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double place = static_cast<double>(i) - middle;
        moment += place * values[i];
        spread += place * place;
    }
    std::vector<double> result(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        result[i] = values[i] - level - moment / spread * (static_cast<double>(i) - middle);
    }
    return result;
}

} // namespace

bool IcgAverage::add(IcgCycle cycle, Duration length) {
    const std::size_t points =
        IcgCycle::pointAt(std::clamp(length, kShortestCycle, IcgCycle::timeAt(IcgCycle::kPoints)));
    const auto own = std::span(cycle.values).first(points);
    // What follows a short cycle belongs to the next beat, and old cycles must not linger in its place.
    std::ranges::fill(std::span(cycle.values).subspan(points), own.back());

    const auto shape = withoutDrift(own);
    const double amplitude = standardDeviation(shape);
    if (count_ > 0) {
        const double likeness = correlation(shape, withoutDrift(std::span(average_.values).first(points)));
        likeness_ = std::lerp(likeness_, likeness, std::max(kWeight, 1.0 / count_));
        const double usual = amplitudes_.median();
        const bool alike = likeness >= kLeastLikeness && amplitude < usual * kOddAmplitude &&
                           amplitude > usual / kOddAmplitude;
        if (!alike) {
            // This early, the odd cycle may be the one in the average.
            if (!isLearned()) {
                *this = {};
            }
            return false;
        }
    }
    amplitudes_.add(amplitude);
    count_ = std::min(count_ + 1, kFewestCycles);
    const double weight = std::max(kWeight, 1.0 / count_);
    const double level = mean(own);
    for (std::size_t i = 0; i < IcgCycle::kPoints; ++i) {
        average_.values[i] += weight * (cycle.values[i] - level - average_.values[i]);
    }
    return true;
}

bool IcgAverage::isLearned() const {
    return count_ >= kFewestCycles;
}

bool IcgAverage::isClean() const {
    return likeness_ >= kCleanLikeness;
}

} // namespace pulseward
