#include "algorithms/breathing/respiration_monitor.h"

#include <algorithm>

namespace pulseward {
namespace {

/// The spectra are the costly part, and their window is long.
constexpr int kTicksPerDerivedRate = 3 * kTicksPerSecond;
/// 300 /min.
constexpr Duration kShortestInterval = 200ms;
/// One interval at 20 /min, and a detector's delay.
constexpr Duration kLongestWait = 4s;

} // namespace

void RespirationMonitor::Rhythm::add(Instant time) {
    if (last_ && time - *last_ >= kShortestInterval && time - *last_ <= kLongestWait) {
        intervals_.add(seconds(time - *last_));
        period_ = Duration(intervals_.median());
    }
    last_ = time;
}

std::optional<Duration> RespirationMonitor::Rhythm::period(Instant now) const {
    return last_ && now - *last_ <= kLongestWait ? period_ : std::nullopt;
}

RespirationMonitor::RespirationMonitor(const Channels& channels) : derived_(channels) {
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
    derived_.process(tick, newBeats, newPulses);
    if (chestRate()) {
        ticks_ = 0;
    } else if (ticks_++ % kTicksPerDerivedRate == 0) {
        derivedRate_ = derived_.estimate(tick.end);
    }
}

std::optional<Reading> RespirationMonitor::chestRate() const {
    for (const BreathCounter& counter : counters_) {
        if (counter.rate().value() || counter.rate().absence() == Absence::Learning) {
            return counter.rate();
        }
    }
    return std::nullopt;
}

std::optional<Duration> RespirationMonitor::sinceLastBreath() const {
    for (const BreathCounter& counter : counters_) {
        if (const std::optional<Duration> waited = counter.sinceLastBreath()) {
            return waited;
        }
    }
    return std::nullopt;
}

bool RespirationMonitor::isChestLeadOff() const {
    return !counters_.empty() && std::ranges::all_of(counters_, [](const BreathCounter& counter) {
        return counter.rate().absence() == Absence::NoSignal;
    });
}

Reading RespirationMonitor::rate() const {
    // With no rate to stand in for it, the chest channel's fault is what needs attention.
    return chestRate().value_or(counters_.empty() || derivedRate_.value() ? derivedRate_
                                                                          : counters_.front().rate());
}

} // namespace pulseward
