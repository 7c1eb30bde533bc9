#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/signal/vitals.h"

#include <deque>
#include <vector>

namespace pulseward {

/// In mmHg.
struct BloodPressure {
    double sys = 0.0;
    double dia = 0.0;
    double map = 0.0;
};

/// One of &BloodPressure::sys, dia and map.
using PressurePart = double BloodPressure::*;

/// Means over the seconds of one window in which all three were known.
struct ComparedPressures {
    Instant time; ///< The end of the window.
    BloodPressure cuffless;
    BloodPressure arterial;
    BloodPressure lastCuff;
};

/// How a pressure differs from the arterial line's, in mmHg. A positive bias reads high.
struct Agreement {
    std::size_t count = 0;
    double bias = 0.0;
    double sd = 0.0;
    double meanAbsoluteError = 0.0;
    /// The 95 % limits of agreement: the bias ∓ 1.96 SD.
    double lowerLimit = 0.0;
    double upperLimit = 0.0;
};

/// Sets the cuffless pressure beside an arterial line's, over the last `span`.
class ArterialComparison {
public:
    static constexpr Duration kWindow = 10s;
    static constexpr Duration kSpan = 24h;

    ArterialComparison() = default;
    explicit ArterialComparison(Duration span) : span_(span) {}

    /// Takes each second in turn, with the cuff readings so far, oldest first. The one that is held is of the
    /// cuff that calibrates the method in use: the finger's or the arm's.
    void add(const Vitals& vitals, const std::vector<CuffReading>& cuffReadings);

    /// Oldest first. A window that was known for under half its length is left out.
    const std::deque<ComparedPressures>& pairs() const { return pairs_; }

    // Each needs at least two pairs.
    std::optional<Agreement> cuffless(PressurePart part) const;
    /// The error of just holding the last cuff reading.
    std::optional<Agreement> heldCuff(PressurePart part) const;

private:
    void closeWindow();
    std::optional<Agreement> agreement(BloodPressure ComparedPressures::*method, PressurePart part) const;

    Duration span_ = kSpan;
    std::deque<ComparedPressures> pairs_;
    ComparedPressures sums_;
    int secondsSummed_ = 0;
};

} // namespace pulseward
