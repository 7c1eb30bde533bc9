#include "algorithms/pressure/tonometer/slip.h"

#include "algorithms/signal/detector_grid.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/statistics.h"

#include <numbers>

namespace pulseward {
namespace {

/// A degree moves the grid's ends by about a tenth of a millimetre.
constexpr double kDegreesPerMm = 8.0;
constexpr int kSearchedMm = 5;
constexpr double kFirstStepMm = 0.5;
constexpr int kStepHalvings = 6;
constexpr int kMostStepsOfASize = 8;
/// The image changes little along the artery, so only clear evidence moves the slip that way.
constexpr double kAlongCostPerMm2 = 2e-4;
constexpr double kLeastOverlapShare = 0.25;

double likenessOf(const DetectorImage& expected, const DetectorImage& pulse) {
    std::vector<double> these;
    std::vector<double> those;
    for (std::size_t i = 0; i < pulse.values.size(); ++i) {
        if (!isMissing(expected.values[i] + pulse.values[i])) {
            these.push_back(expected.values[i]);
            those.push_back(pulse.values[i]);
        }
    }
    if (static_cast<double>(these.size()) < kLeastOverlapShare * static_cast<double>(pulse.values.size())) {
        return 0.0;
    }
    return correlation(these, those);
}

} // namespace

DetectorImage slipped(const DetectorImage& reference, const Slip& slip) {
    const double sine = std::sin(slip.degrees * std::numbers::pi / 180.0);
    const double cosine = std::cos(slip.degrees * std::numbers::pi / 180.0);
    DetectorImage seen = reference;
    auto value = seen.values.begin();
    for (int row = 0; row < seen.rows; ++row) {
        const double y = (row + 0.5) / seen.rows - 0.5;
        for (int column = 0; column < seen.columns; ++column, ++value) {
            const double x = (column + 0.5) / seen.columns - 0.5;
            const double across = x * cosine - y * sine + slip.acrossMm / kGridSideMm;
            const double along = x * sine + y * cosine + slip.alongMm / kGridSideMm;
            *value = reference.between((along + 0.5) * seen.rows - 0.5, (across + 0.5) * seen.columns - 0.5);
        }
    }
    return seen;
}

Registration findSlip(const DetectorImage& reference, const DetectorImage& pulse, const Slip& last,
                      const TonometerOptions& options) {
    const auto scoreOf = [](const Registration& tried) {
        return tried.likeness - kAlongCostPerMm2 * tried.slip.alongMm * tried.slip.alongMm;
    };
    Registration best{last, likenessOf(slipped(reference, last), pulse)};
    const auto improves = [&](const Slip& slip) {
        const Registration tried{slip, likenessOf(slipped(reference, slip), pulse)};
        const bool isBetter = scoreOf(tried) > scoreOf(best);
        best = isBetter ? tried : best;
        return isBetter;
    };
    for (int across = -kSearchedMm; options.shift && across <= kSearchedMm; ++across) {
        improves({static_cast<double>(across), 0.0, last.degrees});
    }
    const auto stepsBy = [&](double mm) {
        bool moved = false;
        if (options.shift) {
            moved |= improves({best.slip.acrossMm + mm, best.slip.alongMm, best.slip.degrees});
            moved |= improves({best.slip.acrossMm, best.slip.alongMm + mm, best.slip.degrees});
        }
        if (options.rotation) {
            moved |=
                improves({best.slip.acrossMm, best.slip.alongMm, best.slip.degrees + kDegreesPerMm * mm});
        }
        return moved;
    };
    for (int halvings = 0; halvings < kStepHalvings; ++halvings) {
        const double mm = std::ldexp(kFirstStepMm, -halvings);
        for (int steps = 0; steps < kMostStepsOfASize; ++steps) {
            if (!stepsBy(mm) && !stepsBy(-mm)) {
                break;
            }
        }
    }
    return best;
}

} // namespace pulseward
