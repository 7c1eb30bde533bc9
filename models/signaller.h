#pragma once

#include "algorithms/alarms/annunciator.h"

#include <QString>

#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

namespace pulseward {

/// How the occurrences and their signals stand.
struct SignalNews {
    /// Those that have started or ended since the last news.
    std::span<const Alarm> changed{};
    /// Those that have not ended, held ones too.
    std::span<const Alarm> active{};
    SignalState state{};
    /// Whose acknowledgement this follows, if anyone's.
    QString who{};
};

class SignalListener {
public:
    virtual ~SignalListener() = default;

    /// Called in order, under the signaller's lock, whenever something may have changed.
    virtual void takeSignals(const SignalNews& news) = 0;
};

/// Runs the annunciator by the wall clock, on a thread of its own. Any thread may call it.
class Signaller {
public:
    /// `changed` is called soon after state() has changed, and must not call the signaller.
    explicit Signaller(std::function<void()> changed, std::function<Instant()> clock = steadyNow);

    void setListener(std::shared_ptr<SignalListener> listener);

    /// Takes the engine's active occurrences, and those that have started or ended since the last call.
    void followEngine(const std::vector<Alarm>& active, const std::vector<Alarm>& news);
    /// Takes an occurrence from outside the engine, as it starts and again as it ends.
    void followOutside(const Alarm& alarm);

    /// Monitoring is over, and only what outlasts the source is left to signal.
    void clear();

    void acknowledge(std::span<const std::uint64_t> ids, const QString& who = {});
    void pauseAudio();
    void resumeAudio();
    SignalState state() const;
    AudioCue cue() const;

private:
    static Instant steadyNow();
    /// Returns `fleeting` and the active occurrences.
    std::vector<Alarm> annunciate(std::vector<Alarm> fleeting);
    void update(std::span<const Alarm> changed = {}, const QString& who = {});
    void keepTime(const std::stop_token& stop);

    const std::function<void()> changed_;
    const std::function<Instant()> now_;

    mutable std::mutex mutex_;
    std::condition_variable_any sleep_;
    std::shared_ptr<SignalListener> listener_;
    Annunciator annunciator_;
    std::vector<Alarm> engineAlarms_;
    std::vector<Alarm> outsideAlarms_;
    std::jthread thread_;
};

} // namespace pulseward
