#include "algorithms/ecg/heart_rate.h"

namespace pulseward {
namespace {

constexpr Duration kAsystole = 4s;
/// Long enough to steady the number in atrial fibrillation, short enough to follow a real change.
constexpr Duration kAveraged = 5s;
constexpr std::int64_t kFewestIntervals = 2;
constexpr std::int64_t kMostIntervals = 12;
/// An interval that ended this long ago says nothing about now.
constexpr Duration kStale = 10s;
/// The pause after an ectopic beat is shorter than this many intervals.
constexpr double kOverdue = 2.0;

} // namespace

void HeartRateMeter::restart(Instant now) {
    watchedSince_ = now;
    lastBeat_ = now;
}

void HeartRateMeter::addBeat(const Beat& beat) {
    lastBeat_ = std::max(lastBeat_, beat.time);
    if (beat.rr) {
        beats_.push(beat);
    }
}

std::optional<double> HeartRateMeter::rate(Instant now, Instant settled) const {
    if (now - lastBeat_ >= kAsystole) {
        return 0.0;
    }
    const Instant earliest = std::max(watchedSince_, now - kStale);
    Duration total{};
    Duration mean{};
    std::int64_t count = 0;
    for (auto n = beats_.count() - 1; n >= beats_.oldest() && beats_[n].time > earliest; --n) {
        total += *beats_[n].rr;
        if (++count > kFewestIntervals && (total > kAveraged || count > kMostIntervals)) {
            break;
        }
        // An even number of intervals keeps the rate of a bigeminy steady.
        if (count == 1 || count % 2 == 0) {
            mean = total / static_cast<double>(count);
        }
    }
    if (count == 0 || (count < kFewestIntervals && now - watchedSince_ < kAsystole)) {
        return std::nullopt;
    }
    return perMinute(std::max(mean, (settled - std::max(lastBeat_, lastGap_)) / kOverdue));
}

} // namespace pulseward
