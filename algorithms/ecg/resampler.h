#pragma once

#include "algorithms/ecg/grid.h"
#include "algorithms/signal/history.h"

#include <span>
#include <vector>

namespace pulseward {

/// Brings one lead to the common grid through a linear-phase low-pass that also stops 50 and 60 Hz mains.
/// It bridges missing samples with a level line, and cuts out pacemaker spikes.
class Resampler {
public:
    explicit Resampler(double rateHz);

    /// How far the output may lag the input.
    static constexpr Duration kLag = 80ms;

    /// Takes the next samples and extends `wave` until it holds `count` values.
    void process(std::span<const double> values, GridIndex count, History<float>& wave);

    /// How long the newest samples have been missing, or exactly constant.
    Duration missingFor() const { return Duration(static_cast<double>(missingRun_) / rateHz_); }
    Duration constantFor() const { return Duration(static_cast<double>(constantRun_) / rateHz_); }

    /// Whether a pacemaker spike lay between two grid samples of the last few seconds.
    bool spikeWithin(GridIndex from, GridIndex to) const;

private:
    void append(std::span<const double> values);
    void removeSpikes(std::size_t from);
    void cutOut(std::size_t centre, std::size_t reach, float before, float after);

    double rateHz_;
    std::size_t taps_;
    std::size_t spikeReach_;
    std::size_t ringingReach_;
    std::vector<float> kernels_;
    std::vector<float> input_;
    std::int64_t first_; ///< The number of input_[0].
    double last_ = 0.0;
    double offset_ = 0.0;
    float roughness_ = 0.0F;
    bool rejoin_ = true;
    std::int64_t missingRun_ = 0;
    std::int64_t constantRun_ = 0;
    History<GridIndex> spikes_{16};
};

} // namespace pulseward
