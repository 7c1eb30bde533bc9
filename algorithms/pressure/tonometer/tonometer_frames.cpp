#include "algorithms/pressure/tonometer/tonometer_frames.h"

#include <algorithm>

namespace pulseward {
namespace {

/// The slowest beat, and the time that it takes to find the next.
constexpr Duration kFramesKept = 3500ms;
/// At lower rates the mean of two frames would blunt the pulse's peak.
constexpr double kFilteredFromHz = 40.0;

} // namespace

TonometerFrames::TonometerFrames(const Channels& channels)
    : grid_(*findDetectorGrid(channels)),
      firstChannel_(
          **std::ranges::find_if(grid_.channels, [](const auto& some) { return some.has_value(); })),
      holdDownChannel_(findRole(channels, Role::HoldDown)),
      earlierShare_(grid_.rateHz >= kFilteredFromHz ? 0.5 : 0.0), earlier_(grid_.channels.size(), kMissing),
      ring_(static_cast<std::size_t>(seconds(kFramesKept) * grid_.rateHz) + 2, TonometerFrame{earlier_}) {
    if (holdDownChannel_) {
        holdDownRateHz_ = channels[*holdDownChannel_].rateHz;
    }
}

void TonometerFrames::readHoldDown(const Tick& tick, std::int64_t frame) {
    if (!holdDownChannel_) {
        return;
    }
    const Slice& slice = tick.slices[*holdDownChannel_];
    const std::int64_t place =
        std::llround(static_cast<double>(frame) / grid_.rateHz * holdDownRateHz_) - slice.first;
    if (!slice.values.empty()) {
        holdDown_ = slice.values[static_cast<std::size_t>(
            std::clamp<std::int64_t>(place, 0, std::ssize(slice.values) - 1))];
    }
}

void TonometerFrames::add(const Tick& tick) {
    for (std::size_t inTick = 0; inTick < tick.slices[firstChannel_].values.size(); ++inTick) {
        const TonometerFrame& before = (*this)[count_ + std::ssize(ring_) - 1];
        TonometerFrame& frame = ring_[static_cast<std::size_t>(count_) % ring_.size()];
        double change = 0.0;
        int changed = 0;
        for (std::size_t i = 0; i < earlier_.size(); ++i) {
            const double raw = grid_.channels[i] ? tick.slices[*grid_.channels[i]].values[inTick] : kMissing;
            frame.detectors[i] = isMissing(earlier_[i]) ? raw : raw + earlierShare_ * (earlier_[i] - raw);
            earlier_[i] = raw;
            if (const double step = frame.detectors[i] - before.detectors[i]; !isMissing(step)) {
                change += step;
                ++changed;
            }
        }
        skin_ += changed > 0 ? change / changed : 0.0;
        frame.skin = changed > 0 ? skin_ : kMissing;
        readHoldDown(tick, count_++);
        frame.holdDown = holdDown_;
    }
}

TonometerFrame TonometerFrames::mean(std::int64_t first, std::int64_t end) const {
    TonometerFrame sum{std::vector(earlier_.size(), 0.0), 0.0, 0.0};
    const double share = 1.0 / static_cast<double>(end - first);
    for (std::int64_t number = first; number < end; ++number) {
        const TonometerFrame& frame = (*this)[number];
        for (std::size_t i = 0; i < frame.detectors.size(); ++i) {
            sum.detectors[i] += share * frame.detectors[i];
        }
        sum.holdDown += share * frame.holdDown;
        sum.skin += share * frame.skin;
    }
    return sum;
}

} // namespace pulseward
