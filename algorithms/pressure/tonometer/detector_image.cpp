#include "algorithms/pressure/tonometer/detector_image.h"

#include "algorithms/pressure/cuff/line_fit.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>
#include <numbers>

namespace pulseward {
namespace {

/// Detectors differ in gain, but not by these factors.
constexpr double kDeadShare = 0.35;
constexpr double kWildFactor = 2.5;
/// Where the pulse is weaker than this share of the strongest, noise would pass for discord.
constexpr double kJudgedAboveShare = 0.1;
constexpr double kRidgeShare = 0.5;

double catmullRom(const std::array<double, 4>& p, double t) {
    return p[1] +
           0.5 * t *
               (p[2] - p[0] +
                t * (2.0 * p[0] - 5.0 * p[1] + 4.0 * p[2] - p[3] + t * (3.0 * (p[1] - p[2]) + p[3] - p[0])));
}

/// What a detector should read, by those above and below it, or if its whole column is dead, by those beside
/// it.
double expectedAt(const DetectorImage& pulse, int row, int column) {
    std::array<double, 4> along{};
    std::size_t count = 0;
    for (const int step : {-2, -1, 1, 2}) {
        if (const double value = pulse.at(row + step, column); !isMissing(value)) {
            along[count++] = value;
        }
    }
    const double left = pulse.at(row, column - 1);
    const double right = pulse.at(row, column + 1);
    return std::fmax(median(std::span(along).first(count)),
                     isMissing(left + right) ? kMissing : std::min(left, right));
}

} // namespace

double DetectorImage::at(int row, int column) const {
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
        return kMissing;
    }
    return values[static_cast<std::size_t>(row) * static_cast<std::size_t>(columns) +
                  static_cast<std::size_t>(column)];
}

double DetectorImage::between(double row, double column) const {
    // Each detector covers half a step to either side.
    if (row < -0.5 || row > rows - 0.5 || column < -0.5 || column > columns - 0.5) {
        return kMissing;
    }
    row = std::clamp(row, 0.0, rows - 1.0);
    const int top = static_cast<int>(row);
    const int left = static_cast<int>(std::floor(column));
    // The ridge is narrow, and a straight line across it would cut its top off.
    std::array<double, 4> across{};
    for (std::size_t i = 0; i < across.size(); ++i) {
        const int held = std::clamp(left - 1 + static_cast<int>(i), 0, columns - 1);
        const double upper = at(top, held);
        across[i] = upper + (row - top) * (at(std::min(top + 1, rows - 1), held) - upper);
    }
    return catmullRom(across, column - left);
}

double DetectorImage::highest() const {
    constexpr double kHighestRank = 0.95;
    std::vector<double> present = values;
    std::erase_if(present, [](double value) { return isMissing(value); });
    return quantile(present, kHighestRank);
}

DetectorImage withoutDiscordant(const DetectorImage& pulse) {
    DetectorImage screened = pulse;
    const double least = kJudgedAboveShare * pulse.highest();
    auto value = screened.values.begin();
    for (int row = 0; row < pulse.rows; ++row) {
        for (int column = 0; column < pulse.columns; ++column, ++value) {
            const double expected = expectedAt(pulse, row, column);
            if ((expected > least && *value < kDeadShare * expected) ||
                std::abs(*value) > kWildFactor * std::max(expected, least)) {
                *value = kMissing;
            }
        }
    }
    return screened;
}

DetectorImage smoothedAlongArtery(const DetectorImage& image) {
    DetectorImage smooth = image;
    const int radius = std::max(1, image.rows / 6);
    auto value = smooth.values.begin();
    for (int row = 0; row < image.rows; ++row) {
        for (int column = 0; column < image.columns; ++column, ++value) {
            // A line, unlike a mean, has no bias at the ends of a column that the artery crosses aslant.
            LineFitter fitter;
            for (int reach = 0; reach <= radius || (fitter.count() < 2.0 && reach < image.rows); ++reach) {
                for (int step = -reach; step <= reach; step += std::max(1, 2 * reach)) {
                    if (const double near = image.at(row + step, column); !isMissing(near)) {
                        fitter.add(step, near);
                    }
                }
            }
            *value = fitter.count() > 0.0 ? fitter.line().intercept : kMissing;
        }
    }
    const DetectorImage columns = smooth;
    value = smooth.values.begin();
    for (int row = 0; row < image.rows; ++row) {
        for (int column = 0; column < image.columns; ++column, ++value) {
            if (isMissing(*value)) {
                const double left = columns.at(row, column - 1);
                const double right = columns.at(row, column + 1);
                const double beside = 0.5 * (std::fmin(left, right) + std::fmax(left, right));
                *value = isMissing(beside) ? 0.0 : beside;
            }
        }
    }
    return smooth;
}

std::optional<PulseLine> findPulseLine(const DetectorImage& pulse) {
    const DetectorImage smooth = smoothedAlongArtery(pulse);
    const double floor = kRidgeShare * smooth.highest();
    LineFitter ridge;
    double weights = 0.0;
    double rows = 0.0;
    for (int row = 0; row < smooth.rows; ++row) {
        double weight = 0.0;
        double columns = 0.0;
        for (int column = 0; column < smooth.columns; ++column) {
            const double above = std::max(0.0, smooth.at(row, column) - floor);
            weight += above;
            columns += above * column;
        }
        if (weight > 0.0) {
            ridge.add(row, columns / weight);
            weights += weight;
            rows += weight * row;
        }
    }
    if (!(floor > 0.0) || ridge.count() < 2.0) {
        return std::nullopt;
    }
    const LineFit line = ridge.line();
    const double row = rows / weights;
    // Row 0 is at the top, so a ridge that is turned clockwise runs down to the left.
    const double slant = -line.perMmHg * smooth.rows / smooth.columns;
    return PulseLine{row, line.intercept + line.perMmHg * row, std::atan(slant) * 180.0 / std::numbers::pi};
}

} // namespace pulseward
