#pragma once

#include "algorithms/signal/detector_grid.h"
#include "algorithms/signal/samples.h"

namespace pulseward {

struct TonometerFrame {
    /// Row by row.
    std::vector<double> detectors{};
    /// In mmHg. Missing without a strain gauge.
    double holdDown = kMissing;
    /// The skin as a whole: the running sum of the detectors' mean change, so one that drops out makes no
    /// step.
    double skin = kMissing;
};

/// Gathers a tonometer's channels into frames, filters them in time, and keeps the last few seconds.
class TonometerFrames {
public:
    /// The channels include a Detector.
    explicit TonometerFrames(const Channels& channels);

    const DetectorGrid& grid() const { return grid_; }
    void add(const Tick& tick);

    /// How many there ever were. Frame n is the skin at n / rateHz.
    std::int64_t count() const { return count_; }
    std::int64_t oldest() const { return std::max<std::int64_t>(0, count_ - std::ssize(ring_)); }
    const TonometerFrame& operator[](std::int64_t number) const {
        return ring_[static_cast<std::size_t>(number) % ring_.size()];
    }
    /// The mean of the frames from `first` to before `end`.
    TonometerFrame mean(std::int64_t first, std::int64_t end) const;

private:
    void readHoldDown(const Tick& tick, std::int64_t frame);

    DetectorGrid grid_;
    std::size_t firstChannel_;
    std::optional<std::size_t> holdDownChannel_;
    double holdDownRateHz_ = 0.0;
    double holdDown_ = kMissing;
    /// The share of the frame before in each frame.
    double earlierShare_;
    std::vector<double> earlier_;
    double skin_ = 0.0;
    std::vector<TonometerFrame> ring_;
    std::int64_t count_ = 0;
};

} // namespace pulseward
