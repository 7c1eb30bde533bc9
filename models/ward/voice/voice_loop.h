#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace pulseward {

/// The thread on which one end of the voice line makes all its decisions. Any thread may hand it a task.
class VoiceLoop {
public:
    using Task = std::function<void()>;

    /// `tick` runs after tasks, and many times a second for as long as it returns true.
    void start(std::function<bool()> tick);
    /// Runs the tasks that are waiting, and no later ones.
    void stop();

    /// For what a person asks.
    void post(Task task);
    /// For what a network or a device brings. It is dropped if much is waiting.
    void offer(Task task);

private:
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::vector<Task> waiting_;
    std::jthread thread_;
};

} // namespace pulseward
