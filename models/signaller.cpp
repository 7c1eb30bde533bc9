#include "models/signaller.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// Fine enough for a countdown in seconds.
constexpr std::chrono::milliseconds kTimerStep = 200ms;

} // namespace

Signaller::Signaller(std::function<void()> changed, std::function<Instant()> clock)
    : changed_(std::move(changed)), now_(std::move(clock)),
      thread_([this](const std::stop_token& stop) { keepTime(stop); }) {}

void Signaller::setListener(std::shared_ptr<SignalListener> listener) {
    const std::scoped_lock lock(mutex_);
    listener_ = std::move(listener);
    update();
}

void Signaller::followEngine(const std::vector<Alarm>& active, const std::vector<Alarm>& news) {
    const std::scoped_lock lock(mutex_);
    // An occurrence that came and went between two calls must still latch.
    std::vector<Alarm> fleeting;
    std::ranges::copy_if(news, std::back_inserter(fleeting), [&](const Alarm& alarm) {
        return alarm.end && latches(alarm.kind) &&
               std::ranges::find(engineAlarms_, alarm.id, &Alarm::id) == engineAlarms_.end();
    });
    if (!fleeting.empty()) {
        annunciate(std::move(fleeting));
    }
    engineAlarms_ = active;
    update(news);
}

void Signaller::followOutside(const Alarm& alarm) {
    const std::scoped_lock lock(mutex_);
    const bool wasActive =
        0 < std::erase_if(outsideAlarms_, [&](const Alarm& other) { return other.id == alarm.id; });
    if (!alarm.end) {
        outsideAlarms_.push_back(alarm);
    }
    update({&alarm, wasActive || !alarm.end ? 1U : 0U});
}

void Signaller::clear() {
    const std::scoped_lock lock(mutex_);
    engineAlarms_.clear();
    std::erase_if(outsideAlarms_, [](const Alarm& alarm) { return !outlastsSource(alarm.kind); });
    annunciator_ = {};
    update();
}

void Signaller::acknowledge(std::span<const std::uint64_t> ids, const QString& who) {
    const std::scoped_lock lock(mutex_);
    annunciator_.acknowledge(ids, now_());
    update({}, who);
}

void Signaller::pauseAudio() {
    const std::scoped_lock lock(mutex_);
    annunciator_.pauseAudio(now_());
    update();
}

void Signaller::resumeAudio() {
    const std::scoped_lock lock(mutex_);
    annunciator_.resumeAudio();
    update();
}

SignalState Signaller::state() const {
    const std::scoped_lock lock(mutex_);
    return annunciator_.state();
}

AudioCue Signaller::cue() const {
    const std::scoped_lock lock(mutex_);
    return annunciator_.cue();
}

Instant Signaller::steadyNow() {
    return Instant(std::chrono::steady_clock::now().time_since_epoch());
}

std::vector<Alarm> Signaller::annunciate(std::vector<Alarm> fleeting) {
    std::vector<Alarm> all = std::move(fleeting);
    all.insert(all.end(), engineAlarms_.begin(), engineAlarms_.end());
    all.insert(all.end(), outsideAlarms_.begin(), outsideAlarms_.end());
    annunciator_.follow(all, now_());
    return all;
}

void Signaller::update(std::span<const Alarm> changed, const QString& who) {
    const std::vector<Alarm> active = annunciate({});
    if (listener_) {
        listener_->takeSignals({changed, active, annunciator_.state(), who});
    }
}

void Signaller::keepTime(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    SignalState told;
    while (!stop.stop_requested()) {
        update();
        if (SignalState state = annunciator_.state(); state != told) {
            told = std::move(state);
            changed_();
        }
        sleep_.wait_for(lock, stop, kTimerStep, [] { return false; });
    }
}

} // namespace pulseward
