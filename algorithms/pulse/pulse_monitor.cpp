#include "algorithms/pulse/pulse_monitor.h"

namespace pulseward {
namespace {

constexpr Duration kAveragedOver = 10s;
/// A rate needs this many intervals between clean pulses, and they must fill this share of the time.
constexpr int kFewestIntervals = 3;
constexpr double kLeastCleanShare = 0.4;
constexpr Duration kLeastCleanTime = 2500ms;
constexpr Duration kLongestCountedInterval = 3s;
/// With no clean pulse for this long, the rate is stale.
constexpr Duration kStaleAfter = 5s;

} // namespace

PulseMonitor::PulseMonitor(const Channels& channels) {
    for (const Role role : {Role::Pleth, Role::Infrared, Role::Red}) {
        if (const auto found = findRole(channels, role)) {
            channel_ = *found;
            detector_.emplace(channels[channel_].rateHz,
                              role == Role::Pleth ? Polarity::Rises : Polarity::Dips);
            break;
        }
    }
}

std::span<const Pulse> PulseMonitor::process(const Tick& tick) {
    if (!detector_) {
        return {};
    }
    now_ = tick.end;
    const auto pulses = detector_->process(tick.slices[channel_]);
    recent_.insert(recent_.end(), pulses.begin(), pulses.end());
    while (!recent_.empty() && now_ - recent_.front().foot > kAveragedOver) {
        recent_.pop_front();
    }
    if (detector_->isOff()) {
        recent_.clear();
        signalSince_ = now_;
    }
    return pulses;
}

Reading PulseMonitor::pulseRate() const {
    if (!detector_) {
        return Absence::NoSensor;
    }
    if (detector_->isOff()) {
        return Absence::NoSignal;
    }
    int count = 0;
    Duration total{};
    Instant latest;
    for (std::size_t i = 1; i < recent_.size(); ++i) {
        const Duration interval = recent_[i].steepest - recent_[i - 1].steepest;
        if (std::min(recent_[i].quality, recent_[i - 1].quality) >= kCleanPulseQuality &&
            interval < kLongestCountedInterval) {
            ++count;
            total += interval;
            latest = recent_[i].foot;
        }
    }
    const Duration watched = std::min(kAveragedOver, now_ - signalSince_);
    if (count >= kFewestIntervals && total >= std::max(kLeastCleanTime, kLeastCleanShare * watched) &&
        now_ - latest < kStaleAfter) {
        return perMinute(total / count);
    }
    return watched < kAveragedOver ? Absence::Learning : Absence::PoorSignal;
}

} // namespace pulseward
