#pragma once

#include "algorithms/signal/units.h"

#include <cstdint>
#include <vector>

namespace pulseward {

/// A recorded arterial pressure for the body to follow. It begins again when it ends.
class ArterialTrace {
public:
    struct Stroke {
        Instant foot;
        Pressure sys;
        Pressure dia;
    };

    /// The samples are in mmHg, and none is missing.
    ArterialTrace(std::vector<double> samples, double rateHz);

    /// Without any, the other functions must not be called.
    std::size_t strokeCount() const { return strokes_.size(); }
    Stroke stroke(std::int64_t number) const;
    Pressure at(Instant time) const;

private:
    std::vector<double> samples_;
    double rateHz_;
    std::vector<Stroke> strokes_;
};

} // namespace pulseward
