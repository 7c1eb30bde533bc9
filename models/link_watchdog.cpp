#include "models/link_watchdog.h"

namespace pulseward {

using Clock = std::chrono::steady_clock;

LinkWatchdog::LinkWatchdog(Duration longestSilence, std::function<void(const Alarm&)> report)
    : longestSilence_(std::chrono::duration_cast<Clock::duration>(longestSilence)),
      report_(std::move(report)), thread_([this](const std::stop_token& stop) { watch(stop); }) {}

void LinkWatchdog::heard(Instant now) {
    const std::scoped_lock lock(mutex_);
    lastHeard_ = Clock::now();
    now_ = now;
    clear();
}

void LinkWatchdog::fail(const std::string& message) {
    const std::scoped_lock lock(mutex_);
    clear();
    raise({PULSEWARD_TEXT("The source failed: %1"), {message}});
}

void LinkWatchdog::watch(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (!stop.stop_requested()) {
        if (!alarm_ && Clock::now() - lastHeard_ >= longestSilence_) {
            raise({PULSEWARD_TEXT("No signal is arriving")});
        }
        sleep_.wait_until(lock, stop, (alarm_ ? Clock::now() : lastHeard_) + longestSilence_,
                          [] { return false; });
    }
}

void LinkWatchdog::raise(Phrase reason) {
    alarm_ = Alarm{.id = nextId_++,
                   .kind = AlarmKind::SensorLinkLost,
                   .priority = Priority::Medium,
                   .onset = now_,
                   .start = now_,
                   .reason = std::move(reason)};
    report_(*alarm_);
}

void LinkWatchdog::clear() {
    if (alarm_) {
        alarm_->end = now_;
        report_(*alarm_);
        alarm_.reset();
    }
}

} // namespace pulseward
