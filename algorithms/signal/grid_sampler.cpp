#include "algorithms/signal/grid_sampler.h"

#include <algorithm>
#include <utility>

namespace pulseward {

GridSampler::GridSampler(double rateHz, int stepsPerTick, Duration longestGap, Duration longestFlat)
    : rateHz_(rateHz), longestGap_(longestGap + Duration(1.0 / rateHz)), longestFlat_(longestFlat),
      steps_(static_cast<std::size_t>(stepsPerTick)) {}

std::span<const double> GridSampler::process(const Slice& slice, Instant tickEnd) {
    const Duration stepLength = kTickLength / static_cast<double>(steps_.size());
    std::size_t taken = 0;
    for (std::size_t step = 0; step < steps_.size(); ++step) {
        const Instant end = tickEnd - stepLength * static_cast<double>(steps_.size() - 1 - step);
        const auto due = static_cast<std::size_t>(
            std::clamp<std::int64_t>(samplesBefore(end, rateHz_) - slice.first, 0, std::ssize(slice.values)));
        double sum = 0.0;
        int present = 0;
        for (; taken < due; ++taken) {
            const double sample = slice.values[taken];
            if (!isMissing(sample)) {
                if (sample != lastSample_) {
                    lastChange_ = sample == otherSample_ ? lastChange_ : end;
                    otherSample_ = std::exchange(lastSample_, sample);
                }
                sum += sample;
                ++present;
            }
        }
        if (present > 0) {
            lastMean_ = sum / present;
            lastPresent_ = end;
        }
        const bool off = end - lastPresent_ > longestGap_ || end - lastChange_ > longestFlat_;
        steps_[step] = off ? kMissing : lastMean_;
    }
    return steps_;
}

} // namespace pulseward
