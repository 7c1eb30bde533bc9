#include "algorithms/signal/statistics.h"

#include "algorithms/signal/samples.h"

#include <algorithm>
#include <numeric>

namespace pulseward {

double mean(std::span<const double> values) {
    if (values.empty()) {
        return kMissing;
    }
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double standardDeviation(std::span<const double> values) {
    if (values.size() < 2) {
        return kMissing;
    }
    const double centre = mean(values);
    double squares = 0.0;
    for (const double value : values) {
        squares += (value - centre) * (value - centre);
    }
    return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double quantile(std::span<double> values, double share) {
    if (values.empty()) {
        return kMissing;
    }
    const double position = share * static_cast<double>(values.size() - 1);
    const auto lower = values.begin() + static_cast<std::ptrdiff_t>(position);
    std::nth_element(values.begin(), lower, values.end());
    const double fraction = position - std::floor(position);
    if (fraction == 0.0) {
        return *lower;
    }
    return std::lerp(*lower, *std::min_element(lower + 1, values.end()), fraction);
}

double median(std::span<double> values) {
    return quantile(values, 0.5);
}

double trimmedMean(std::span<double> values) {
    std::ranges::sort(values);
    const std::size_t cut = values.size() / 5;
    return mean(values.subspan(cut, values.size() - 2 * cut));
}

double correlation(std::span<const double> a, std::span<const double> b) {
    const double meanA = mean(a);
    const double meanB = mean(b);
    double ab = 0.0;
    double aa = 0.0;
    double bb = 0.0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        ab += (a[i] - meanA) * (b[i] - meanB);
        aa += (a[i] - meanA) * (a[i] - meanA);
        bb += (b[i] - meanB) * (b[i] - meanB);
    }
    return aa * bb > 0.0 ? ab / std::sqrt(aa * bb) : 0.0;
}

double parabolicOffset(double before, double at, double after) {
    const double curvature = before - 2.0 * at + after;
    return curvature == 0.0 ? 0.0 : std::clamp(0.5 * (before - after) / curvature, -0.5, 0.5);
}

} // namespace pulseward
