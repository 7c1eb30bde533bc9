#include "models/listener_relay.h"

#include "models/storage/stay_recorder.h"

namespace pulseward {
namespace {

constexpr std::chrono::seconds kLongestHold = 1s;
/// Far more than a second brings at normal speed.
constexpr std::size_t kMostHeld = 2'000;

} // namespace

ListenerRelay::ListenerRelay(const StayRecorder& recorder, std::function<void(const EngineOutput&)> listener)
    : recorder_(recorder), listener_(std::move(listener)),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void ListenerRelay::pass(const EngineOutput& output) {
    if (output == EngineOutput{}) {
        return;
    }
    Held held{output, recorder_.ticket(), std::chrono::steady_clock::now() + kLongestHold};
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return held_.size() < kMostHeld; });
    held_.push_back(std::move(held));
    changed_.notify_all();
}

void ListenerRelay::drain() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return held_.empty(); });
}

void ListenerRelay::run(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [this] { return !held_.empty(); })) {
        const Held& next = held_.front();
        lock.unlock();
        recorder_.waitUntilStored(next.ticket, next.deadline);
        listener_(next.output);
        lock.lock();
        held_.pop_front();
        changed_.notify_all();
    }
}

} // namespace pulseward
