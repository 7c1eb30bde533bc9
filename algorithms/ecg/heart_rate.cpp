#include "algorithms/ecg/heart_rate.h"

namespace pulseward {
namespace {

constexpr Duration kAsystole = 4s;
/// Long enough to steady the number in atrial fibrillation, short enough to follow a real change.
constexpr Duration kAveraged = 5s;
constexpr std::int64_t kFewestIntervals = 2;
constexpr std::int64_t kMostIntervals = 12;
/// The pause after an ectopic beat is shorter than this many intervals.
constexpr double kOverdue = 2.0;

} // namespace

void HeartRateMeter::restart(Instant now) {
    first_ = beats_.count();
    watchedSince_ = now;
}

void HeartRateMeter::addBeat(Instant time) {
    if (time >= watchedSince_) {
        beats_.push(time);
    }
}

std::optional<double> HeartRateMeter::rate(Instant now, Instant settled) const {
    const std::int64_t newest = beats_.count() - 1;
    const Instant last = newest >= first_ ? beats_[newest] : watchedSince_;
    if (now - last >= kAsystole) {
        return 0.0;
    }
    const std::int64_t available = std::min(newest - first_, kMostIntervals);
    if (available < 1 || (available < kFewestIntervals && now - watchedSince_ < kAsystole)) {
        return std::nullopt;
    }
    // An even number of intervals keeps the rate of a bigeminy steady.
    std::int64_t count = std::min(available, kFewestIntervals);
    while (count + 2 <= available && last - beats_[newest - count - 2] <= kAveraged) {
        count += 2;
    }
    const Duration interval = (last - beats_[newest - count]) / static_cast<double>(count);
    return perMinute(std::max(interval, (settled - last) / kOverdue));
}

} // namespace pulseward
