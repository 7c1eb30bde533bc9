#include "algorithms/breathing/respiration_monitor.h"

#include "algorithms/signal/statistics.h"

namespace pulseward {
namespace {

constexpr std::size_t kRhythmIntervals = 5;
/// 300 /min.
constexpr Duration kShortestInterval = 200ms;
/// One interval at 20 /min, and a detector's delay.
constexpr Duration kLongestWait = 4s;

} // namespace

void RespirationMonitor::Rhythm::add(Instant time) {
    if (last_ && time - *last_ >= kShortestInterval && time - *last_ <= kLongestWait) {
        intervals_.push_back(seconds(time - *last_));
        if (intervals_.size() > kRhythmIntervals) {
            intervals_.pop_front();
        }
        std::vector<double> values(intervals_.begin(), intervals_.end());
        period_ = Duration(median(values));
    }
    last_ = time;
}

std::optional<Duration> RespirationMonitor::Rhythm::period(Instant now) const {
    return last_ && now - *last_ <= kLongestWait ? period_ : std::nullopt;
}

RespirationMonitor::RespirationMonitor(const Channels& channels) {
    for (const Role role : {Role::Respiration, Role::Impedance}) {
        if (const auto channel = findRole(channels, role)) {
            counters_.emplace_back(*channel, channels[*channel].rateHz);
        }
    }
}

void RespirationMonitor::process(const Tick& tick, std::span<const Beat> newBeats,
                                 std::span<const Pulse> newPulses) {
    for (const Beat& beat : newBeats) {
        beats_.add(beat.time);
    }
    for (const Pulse& pulse : newPulses) {
        pulses_.add(pulse.steepest);
    }
    const auto beatPeriod = beats_.period(tick.end);
    for (BreathCounter& counter : counters_) {
        counter.process(tick, beatPeriod ? beatPeriod : pulses_.period(tick.end));
    }
}

Reading RespirationMonitor::rate() const {
    for (const BreathCounter& counter : counters_) {
        if (counter.rate().absence() != Absence::NoSignal) {
            return counter.rate();
        }
    }
    return counters_.empty() ? Absence::NoSensor : Absence::NoSignal;
}

} // namespace pulseward
