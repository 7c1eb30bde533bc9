#pragma once

#include <cstddef>

namespace pulseward {

constexpr std::size_t kDotLanes = 4;

/// `count` is a multiple of kDotLanes. Separate sums let the compiler use vector instructions without
/// reordering any addition, so every processor gives the same result.
inline float dotProduct(const float* a, const float* b, std::size_t count) {
    using Lanes = float __attribute__((vector_size(kDotLanes * sizeof(float))));
    Lanes sums{};
    for (std::size_t i = 0; i < count; i += kDotLanes) {
        sums += Lanes{a[i], a[i + 1], a[i + 2], a[i + 3]} * Lanes{b[i], b[i + 1], b[i + 2], b[i + 3]};
    }
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

} // namespace pulseward
