#pragma once

#include "algorithms/ecg/shape.h"

#include <vector>

namespace pulseward {

/// For each lead, Shape::slopes() of the dominant QRS around the point at which it is timed; zeros where that
/// is not known. Two engines that time a beat at different waves of its QRS have different outlines.
using QrsOutline = std::vector<std::array<float, Shape::kSlopeLength>>;

} // namespace pulseward
