#pragma once

#include <cmath>

namespace pulseward {

/// A place on a floor plan, in metres: x to the right and y downwards.
struct Spot {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const Spot&) const = default;
};

inline double metresBetween(Spot one, Spot other) {
    return std::hypot(one.x - other.x, one.y - other.y);
}

} // namespace pulseward
