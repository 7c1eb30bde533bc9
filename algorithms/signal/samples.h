#pragma once

#include "algorithms/signal/units.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace pulseward {

/// A sample that was not measured.
constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

inline bool isMissing(double sample) {
    return std::isnan(sample);
}

/// Consecutive samples of one channel, in that channel's unit. Sample n was taken at n / rate.
struct SampleBlock {
    std::size_t channel = 0;
    std::int64_t first = 0;
    std::vector<double> values;

    /// Missing samples count as equal.
    bool operator==(const SampleBlock& other) const {
        return channel == other.channel && first == other.first &&
               std::ranges::equal(values, other.values, [](double a, double b) {
                   return a == b || (isMissing(a) && isMissing(b));
               });
    }
};

/// How many samples a channel has taken before `time`.
inline std::int64_t samplesBefore(Instant time, double rateHz) {
    constexpr double kRoundingSlack = 1e-5;
    return static_cast<std::int64_t>(std::ceil(seconds(time) * rateHz - kRoundingSlack));
}

/// The samples of one channel in one tick, in the engine's unit for its role. A slow channel may have none.
struct Slice {
    std::int64_t first = 0;
    std::span<const double> values;
};

constexpr int kTicksPerSecond = 10;
constexpr Duration kTickLength{1.0 / kTicksPerSecond};

/// The fixed step of signal time in which every stage of the engine sees its input. Because the step is
/// fixed, no result can depend on how the source cut the samples into blocks.
struct Tick {
    Instant end;
    /// One for each channel, in the source's order.
    std::span<const Slice> slices;
};

} // namespace pulseward
