#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/slope_evidence.h"
#include "algorithms/signal/phrase.h"

#include <cmath>

namespace pulseward {

enum class CycleKind {
    Full,         ///< Measures on the way up, until the optical pulse has vanished.
    Intermediate, ///< Stops just past MAP and extrapolates.
    Deflation,    ///< Measures during a slow deflation.
};

/// One beat's value against a pressure.
struct CyclePoint {
    Pressure pressure;
    double value = 0.0;
    /// Whether the fit used it.
    bool fitted = true;

    bool operator==(const CyclePoint&) const = default;
};

struct GaussianFit {
    double height = 0.0;
    Pressure centre;
    Pressure width;
    double floor = 0.0;

    double at(Pressure p) const {
        return floor + height * std::exp(-0.5 * std::pow((p - centre) / width, 2));
    }
    bool operator==(const GaussianFit&) const = default;
};

struct LineFit {
    double intercept = 0.0;
    double perMmHg = 0.0;

    double at(Pressure p) const { return intercept + perMmHg * p.mmHg; }
    bool operator==(const LineFit&) const = default;
};

/// One inflation and deflation of the cuff, with all that is needed to draw it.
struct CuffCycle {
    Instant start;
    Instant end;
    CycleKind kind = CycleKind::Full;
    Pressure peak;
    /// Absent if the cycle failed.
    std::optional<CuffReading> reading{};
    /// From 0 to 1.
    double confidence = 0.0;
    /// Why it failed, or what a reader of the result should know.
    std::optional<Phrase> note{};
    std::optional<SlopeEvidence> slope{};

    /// The height of each oscillation in the cuff, in mmHg, against the applied pressure.
    std::vector<CyclePoint> oscillations{};
    std::optional<GaussianFit> envelope{};
    /// The height of each optical pulse, as a share of that before the cycle, against the applied pressure.
    std::vector<CyclePoint> opticalPulses{};
    std::optional<LineFit> vanishing{};
    /// Each beat's PAT, in ms, against the effective pressure.
    std::vector<CyclePoint> arrivals{};
    std::optional<LineFit> arrivalLine{};

    bool operator==(const CuffCycle&) const = default;
};

} // namespace pulseward
