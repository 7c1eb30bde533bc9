#include "models/ward/voice/voice_loop.h"

#include <chrono>
#include <utility>

namespace pulseward {
namespace {

constexpr std::chrono::milliseconds kTickEvery{50};
/// About a second of sound in each direction.
constexpr std::size_t kMostWaiting = 128;

} // namespace

void VoiceLoop::start(std::function<bool()> tick) {
    thread_ = std::jthread([this, tick = std::move(tick)](const std::stop_token& stop) {
        const auto hasWork = [this] { return !waiting_.empty(); };
        for (bool ticking = false, last = false; !last; ticking = tick()) {
            std::unique_lock lock(mutex_);
            ticking ? wake_.wait_for(lock, stop, kTickEvery, hasWork) : wake_.wait(lock, stop, hasWork);
            last = stop.stop_requested();
            const std::vector<Task> tasks = std::exchange(waiting_, {});
            lock.unlock();
            for (const Task& task : tasks) {
                task();
            }
        }
    });
}

void VoiceLoop::stop() {
    thread_ = {};
}

void VoiceLoop::post(Task task) {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(task));
    wake_.notify_one();
}

void VoiceLoop::offer(Task task) {
    const std::scoped_lock lock(mutex_);
    if (waiting_.size() < kMostWaiting) {
        waiting_.push_back(std::move(task));
        wake_.notify_one();
    }
}

} // namespace pulseward
