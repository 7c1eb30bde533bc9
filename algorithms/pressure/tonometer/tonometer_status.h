#pragma once

#include "algorithms/signal/phrase.h"
#include "algorithms/signal/units.h"

#include <optional>

namespace pulseward {

enum class TonometerPhase {
    Off,         ///< There are no frames, or the hold-down has collapsed.
    Placing,     ///< The strap or the place must change first.
    NeedsCuff,   ///< It is well placed, and waits for a cuff reading.
    Calibrating, ///< It has the reading, and is gathering beats.
    Measuring,
};

/// Which way the sensor should be moved on the wrist, as the image is drawn: row 0 at the top.
enum class TonometerMove { None, Left, Right, Up, Down };

/// Where the pulse lies on the grid, in detectors from the middle of the first.
struct PulseLine {
    double row = 0.0;
    double column = 0.0;
    /// The artery's direction, clockwise from a column as the image is drawn.
    double degrees = 0.0;
};

struct TonometerStatus {
    /// Contours are bands of like pulse height; 0 is the weakest.
    static constexpr int kContours = 5;

    TonometerPhase phase = TonometerPhase::Off;
    int rows = 0;
    int columns = 0;
    /// Row by row, each detector's pulse height as a share of the highest; NaN for one that is left out.
    /// Empty while there is no pulse to show. Its contour is this times kContours, rounded down.
    std::vector<float> image{};
    /// How far the pulse is between its foot and its peak at this moment, from 0 to 1.
    double pulseNow = 0.0;
    std::optional<PulseLine> pulse{};
    std::optional<PulseLine> pulseAtCalibration{};
    std::optional<Pressure> holdDown{};
    /// The range in which it should be: wide before a calibration, and around that one's after.
    Pressure leastHoldDown{};
    Pressure mostHoldDown{};
    /// What the wearer should do; absent if all is well.
    std::optional<Phrase> advice{};
    TonometerMove move = TonometerMove::None;
    std::optional<Instant> calibratedAt{};
};

} // namespace pulseward
