#pragma once

#include "algorithms/signal/channel.h"

namespace pulseward {

/// Counted from 0. Rows follow each other toward the hand, so the artery runs down a column.
struct GridPlace {
    int row = 0;
    int column = 0;

    bool operator==(const GridPlace&) const = default;
};

constexpr int kLeastGridSide = 6;
constexpr int kMostGridSide = 32;
/// The grid is taken to be this wide and this long, however many detectors it has.
constexpr double kGridSideMm = 10.0;

/// The name of a detector's channel, counted from 1: TONO_01_01 is the first.
std::string detectorName(GridPlace place);
/// Whatever the case, and with or without leading zeros.
std::optional<GridPlace> placeOfDetector(std::string_view name);

/// A tonometer's detectors among a source's channels.
struct DetectorGrid {
    int rows = 0;
    int columns = 0;
    double rateHz = 0.0;
    /// Row by row. A detector that has no channel, or not the rate of the first, is absent.
    std::vector<std::optional<std::size_t>> channels{};
};

/// Nothing if there is no detector.
std::optional<DetectorGrid> findDetectorGrid(const Channels& channels);

} // namespace pulseward
