#pragma once

#include "devices/source.h"

#include <functional>

namespace pulseward {

/// A run of missing samples.
struct Gap {
    std::int64_t first = 0;
    std::int64_t samples = 0;
};

constexpr std::size_t kMostListedGaps = 10'000;

struct ChannelSurvey {
    std::int64_t samples = 0;
    std::int64_t missing = 0;
    /// All samples from this one on are missing.
    std::int64_t valuesEnd = 0;
    /// The first kMostListedGaps of them.
    std::vector<Gap> gaps;

    // Of the samples that are not missing.
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();
    double sum = 0.0;
    /// The channel's resolution, if all are whole steps of it apart.
    std::optional<double> converterStep;
    /// The value of the last decimal place that any uses, if that is among the first nine.
    std::optional<double> decimalStep = 1.0;

    bool hasValues() const { return samples > missing; }
    double mean() const { return sum / static_cast<double>(samples - missing); }
    std::optional<double> step() const { return converterStep ? converterStep : decimalStep; }
};

struct Survey {
    std::vector<ChannelSurvey> channels;
    Duration duration{};
};

/// Whether a number of converter steps is whole, but for rounding.
inline bool isWhole(double steps) {
    return std::abs(steps - std::rint(steps)) < 1e-4;
}

/// How much to read at a time, so that a delivery is neither tiny nor large.
Duration readingStep(const Channels& channels);

/// Reads a source to its end. `progress` gets the share done, if the source knows its length.
Survey surveySource(Source& source, const std::function<void(double share)>& progress);

} // namespace pulseward
