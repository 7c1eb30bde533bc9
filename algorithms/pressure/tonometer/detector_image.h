#pragma once

#include "algorithms/pressure/tonometer/tonometer_status.h"

#include <vector>

namespace pulseward {

/// A number for each detector of a grid, row by row. That of a detector that is left out is missing.
struct DetectorImage {
    int rows = 0;
    int columns = 0;
    std::vector<double> values{};

    /// Missing outside the grid.
    double at(int row, int column) const;
    /// Between detectors, of an image with none missing. Missing outside the grid.
    double between(double row, double column) const;
    /// The level of the strongest part, which a few wild detectors cannot move.
    double highest() const;
};

/// Leaves out each detector whose pulse height is far from its neighbours'.
DetectorImage withoutDiscordant(const DetectorImage& pulse);

/// Filters along the artery, where the pulse changes slowly, and fills in what is missing.
DetectorImage smoothedAlongArtery(const DetectorImage& image);

/// The ridge of a pulse image. Nothing if it has none.
std::optional<PulseLine> findPulseLine(const DetectorImage& pulse);

} // namespace pulseward
