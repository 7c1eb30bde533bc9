#include "models/storage/wave_grid.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pulseward {
namespace {

using Kind = WaveGrid::Kind;

/// Well inside the whole numbers that a double holds exactly.
constexpr double kLargestCount = 1e15;
constexpr int kMostDecimals = 9;
/// Keeps a channel that has no origin to be found from spending milliseconds on every chunk.
constexpr int kOriginPause = 16;

std::optional<std::int64_t> countOf(const WaveGrid& grid, double value) {
    const double count =
        std::rint(grid.kind == Kind::OverGain ? value * grid.factor : (value - grid.origin) / grid.factor);
    if (std::abs(count) <= kLargestCount && grid.valueOf(count) == value) {
        return static_cast<std::int64_t>(count);
    }
    return std::nullopt;
}

bool fits(const WaveGrid& grid, std::span<const double> values) {
    return std::ranges::all_of(values, [&](double value) { return countOf(grid, value).has_value(); });
}

std::optional<WaveCounts> countOn(const WaveGrid& grid, std::span<const double> values) {
    WaveCounts result{grid, std::vector<std::int64_t>(values.size())};
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto count = countOf(grid, values[i]);
        if (!count) {
            return std::nullopt;
        }
        result.counts[i] = *count;
    }
    return result;
}

/// A step that was worked out by division may be off in its last bits, so its neighbours are tried too.
std::optional<WaveGrid> gridNear(double step, std::span<const double> values) {
    for (const Kind kind : {Kind::TimesStep, Kind::OverGain}) {
        double above = kind == Kind::OverGain ? 1.0 / step : step;
        double below = above;
        for (int distance = 0; distance < 4; ++distance) {
            for (const double factor : {above, below}) {
                if (const WaveGrid grid{kind, factor}; fits(grid, values)) {
                    return grid;
                }
            }
            above = std::nextafter(above, std::numeric_limits<double>::infinity());
            below = std::nextafter(below, 0.0);
        }
    }
    return std::nullopt;
}

/// The step, if two of the sorted values are one step apart and zero is on the grid.
double apparentStep(std::span<const double> sorted) {
    const double largest = std::max(-sorted.front(), sorted.back());
    double least = largest;
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        least = std::min(least, sorted[i] - sorted[i - 1]);
    }
    return largest / std::rint(largest / least);
}

bool areWholeStepsApart(std::span<const double> values, double step) {
    return std::ranges::all_of(values, [&](double value) {
        const double steps = (value - values.front()) / step;
        return std::abs(steps - std::rint(steps)) < 1e-4;
    });
}

/// The nearest number of at most 8 digits, which is what an EDF header has room for.
double headerNumber(double value) {
    double scale = 1e7;
    while (scale > 1.0 && std::abs(value) * scale >= 1e8) {
        scale /= 10.0;
    }
    return std::rint(value * scale) / scale;
}

/// An EDF's origin is a header's number a whole count of steps away: within 16 bits of the values, or for a
/// BDF about 23 bits from zero. It is above them if the signal is inverted.
std::optional<WaveGrid> gridWithOrigin(double step, std::span<const double> values) {
    constexpr int kReach = 1 << 16;
    constexpr double kHalfOf24Bits = 1 << 23;
    const double fromZero = std::rint(values.front() / step);
    for (const double centre : {0.0, fromZero + kHalfOf24Bits, fromZero - kHalfOf24Bits}) {
        for (int offset = kReach; offset >= -kReach; --offset) {
            const double count = centre + offset;
            const WaveGrid grid{Kind::FromOrigin, step, headerNumber(values.front() - count * step)};
            if (grid.valueOf(count) == values.front() && fits(grid, values)) {
                return grid;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<WaveCounts> WaveGridFinder::count(std::span<const double> values) {
    if (auto counts = countOn(last_, values)) {
        return counts;
    }
    const auto grid = search(values);
    if (!grid) {
        return std::nullopt;
    }
    last_ = *grid;
    return countOn(last_, values);
}

std::optional<WaveGrid> WaveGridFinder::search(std::span<const double> values) {
    if (!std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) {
        return std::nullopt;
    }
    if (const auto grid = resolution_ ? gridNear(*resolution_, values) : std::nullopt) {
        return grid;
    }
    std::vector<double> distinct(values.begin(), values.end());
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    if (const auto grid = gridNear(apparentStep(distinct), distinct)) {
        return grid;
    }
    WaveGrid decimal{Kind::OverGain, 1.0};
    for (int decimals = 0; decimals <= kMostDecimals; ++decimals) {
        if (fits(decimal, distinct)) {
            return decimal;
        }
        decimal.factor *= 10.0;
    }
    if (!resolution_ || !areWholeStepsApart(distinct, *resolution_)) {
        return std::nullopt;
    }
    if (originPause_ > 0) {
        --originPause_;
        return std::nullopt;
    }
    const auto grid = gridWithOrigin(*resolution_, values);
    originPause_ = grid ? 0 : kOriginPause;
    return grid;
}

} // namespace pulseward
