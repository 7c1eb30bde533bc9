#pragma once

#include "algorithms/signal/phrase.h"

namespace pulseward {

/// The least height of a trend's chart, in the engine's unit, so that noise does not look like a change.
constexpr double leastTrendHeight(Quantity quantity) {
    switch (quantity) {
    case Quantity::Celsius:
        return 2;
    case Quantity::Percent:
        return 8;
    case Quantity::MmHg:
        return 40;
    default:
        return 16;
    }
}

} // namespace pulseward
