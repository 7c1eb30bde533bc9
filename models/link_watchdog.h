#pragma once

#include "algorithms/alarms/alarm.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace pulseward {

/// Raises SensorLinkLost when signal stops coming. The engine cannot: without samples its time stands still.
/// It has a thread of its own, so it notices a source that hangs too. Any thread may call it.
class LinkWatchdog {
public:
    /// `report` gets each occurrence as it starts and again as it ends, and must not call the watchdog.
    LinkWatchdog(Duration longestSilence, std::function<void(const Alarm&)> report);

    /// All is well, and signal time is `now`.
    void heard(Instant now);
    /// The source has failed for good.
    void fail(const std::string& message);

private:
    void watch(const std::stop_token& stop);
    void raise(Phrase reason);
    void clear();

    const std::chrono::steady_clock::duration longestSilence_;
    const std::function<void(const Alarm&)> report_;

    std::mutex mutex_;
    std::condition_variable_any sleep_;
    std::chrono::steady_clock::time_point lastHeard_ = std::chrono::steady_clock::now();
    Instant now_;
    std::optional<Alarm> alarm_;
    /// Far above any id that the engine gives.
    std::uint64_t nextId_ = 1ULL << 48;
    std::jthread thread_;
};

} // namespace pulseward
