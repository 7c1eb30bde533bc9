#include "algorithms/motion/height_gauge.h"

#include <utility>

namespace pulseward {
namespace {

constexpr int kPauseSteps = WornSensor::kRateHz / 2;
/// In a pause, no reading is further than this from the first.
constexpr double kPauseG = 0.08;
/// Over a longer movement the sensor's own error grows to the height of a chair.
constexpr int kLongestSteps = 5 * WornSensor::kRateHz;
/// Beyond this the chest has risen or sunk by leaning.
constexpr double kMostLeanDegrees = 35.0;

bool isPausing(const WornSensor& chest) {
    for (int step = 0; step < kPauseSteps; ++step) {
        if ((chest.before(step) - chest.before(kPauseSteps)).squared() > kPauseG * kPauseG) {
            return false;
        }
    }
    return true;
}

} // namespace

std::optional<double> HeightGauge::process(const WornSensor& chest) {
    if (!isPausing(chest)) {
        movingSteps_ = std::min(movingSteps_, kLongestSteps) + WornSensor::kStepsPerTick;
        return std::nullopt;
    }
    const int moved = std::exchange(movingSteps_, 0);
    // The movement began gently, a little before it was noticed.
    const int steps = moved + kPauseSteps;
    if (moved == 0 || moved > kLongestSteps ||
        chest.before(steps).degreesTo(chest.before(0)) > kMostLeanDegrees) {
        return std::nullopt;
    }
    // The chest is at rest at both ends, so the mean reading is gravity. Weighting each reading by its time
    // from the middle integrates twice and takes that mean away.
    double sum = 0.0;
    for (int step = 0; step <= steps; ++step) {
        sum += (step - steps / 2.0) * chest.before(step).length();
    }
    return sum * kMetresPerSecondSquaredPerG / (WornSensor::kRateHz * WornSensor::kRateHz);
}

} // namespace pulseward
