#pragma once

#include <algorithm>

namespace pulseward {

/// A soft threshold: 0 at `from`, 1 at `to`, straight between them and level beyond. Either may be the
/// larger.
constexpr float ramp(float value, float from, float to) {
    return std::clamp((value - from) / (to - from), 0.0F, 1.0F);
}

} // namespace pulseward
