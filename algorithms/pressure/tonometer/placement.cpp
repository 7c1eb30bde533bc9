#include "algorithms/pressure/tonometer/placement.h"

#include "algorithms/signal/detector_grid.h"

namespace pulseward {
namespace {

constexpr double kMisplacedMm = 2.2;
/// The pulse's middle moves only this far when it is at one end of the grid.
constexpr double kMisplacedAlongMm = 1.5;
constexpr double kMisturnedDegrees = 13.0;

} // namespace

std::optional<PlacementAdvice> adviseOnPlacement(const TonometerStatus& status) {
    if (status.holdDown && *status.holdDown < status.leastHoldDown) {
        return PlacementAdvice{{PULSEWARD_TEXT("Tighten the strap.")}};
    }
    if (status.holdDown && *status.holdDown > status.mostHoldDown) {
        return PlacementAdvice{{PULSEWARD_TEXT("Loosen the strap.")}};
    }
    if (!status.pulse) {
        return PlacementAdvice{{PULSEWARD_TEXT(
            "The tonometer finds no pulse. Check the patient, then put it over the artery.")}};
    }
    const PulseLine target = status.pulseAtCalibration.value_or(
        PulseLine{0.5 * (status.rows - 1), 0.5 * (status.columns - 1), 0.0});
    const double rightMm = (status.pulse->column - target.column) * kGridSideMm / status.columns;
    const double downMm = (status.pulse->row - target.row) * kGridSideMm / status.rows;
    const double clockwise = status.pulse->degrees - target.degrees;
    const auto by = [](double amount) { return Measure{std::round(std::abs(amount)), Quantity::Count}; };
    if (rightMm > kMisplacedMm) {
        return PlacementAdvice{{PULSEWARD_TEXT("Move the sensor %1 mm to the right."), {by(rightMm)}},
                               TonometerMove::Right};
    }
    if (rightMm < -kMisplacedMm) {
        return PlacementAdvice{{PULSEWARD_TEXT("Move the sensor %1 mm to the left."), {by(rightMm)}},
                               TonometerMove::Left};
    }
    if (clockwise > kMisturnedDegrees) {
        return PlacementAdvice{{PULSEWARD_TEXT("Turn the sensor %1° clockwise."), {by(clockwise)}}};
    }
    if (clockwise < -kMisturnedDegrees) {
        return PlacementAdvice{{PULSEWARD_TEXT("Turn the sensor %1° anticlockwise."), {by(clockwise)}}};
    }
    if (downMm > kMisplacedAlongMm) {
        return PlacementAdvice{{PULSEWARD_TEXT("Move the sensor toward the hand.")}, TonometerMove::Down};
    }
    if (downMm < -kMisplacedAlongMm) {
        return PlacementAdvice{{PULSEWARD_TEXT("Move the sensor toward the elbow.")}, TonometerMove::Up};
    }
    return std::nullopt;
}

} // namespace pulseward
