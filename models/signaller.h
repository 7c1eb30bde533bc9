#pragma once

#include "algorithms/alarms/annunciator.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace pulseward {

/// Runs the annunciator by the wall clock, on a thread of its own. Any thread may call it.
class Signaller {
public:
    /// `changed` is called soon after state() has changed, and must not call the signaller.
    explicit Signaller(std::function<void()> changed, std::function<Instant()> clock = steadyNow);

    /// Takes the engine's active occurrences, and those that have started or ended since the last call.
    void followEngine(const std::vector<Alarm>& active, const std::vector<Alarm>& news);
    /// Takes an occurrence from outside the engine, as it starts and again as it ends.
    void followOutside(const Alarm& alarm);

    /// Monitoring is over, and only what outlasts the source is left to signal.
    void clear();

    void acknowledge(std::span<const std::uint64_t> ids);
    void pauseAudio();
    void resumeAudio();
    SignalState state() const;
    AudioCue cue() const;

private:
    static Instant steadyNow();
    void update(std::vector<Alarm> fleeting = {});
    void keepTime(const std::stop_token& stop);

    const std::function<void()> changed_;
    const std::function<Instant()> now_;

    mutable std::mutex mutex_;
    std::condition_variable_any sleep_;
    Annunciator annunciator_;
    std::vector<Alarm> engineAlarms_;
    std::vector<Alarm> outsideAlarms_;
    std::jthread thread_;
};

} // namespace pulseward
