#pragma once

#include "algorithms/engine.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace pulseward {

class StayRecorder;

/// Tells a listener of each output once it is stored, so that what it has heard survives a crash. It waits on
/// a thread of its own, and for a second at most. Any thread may call it.
class ListenerRelay {
public:
    /// The recorder must outlive the relay, whose destructor tells the listener the rest.
    ListenerRelay(const StayRecorder& recorder, std::function<void(const EngineOutput&)> listener);

    /// The recorder must have been given it already. Waits only for a listener that has fallen far behind.
    void pass(const EngineOutput& output);
    /// Waits until the listener has heard everything.
    void drain();

private:
    struct Held {
        EngineOutput output;
        std::uint64_t ticket = 0;
        std::chrono::steady_clock::time_point deadline;
    };

    void run(const std::stop_token& stop);

    const StayRecorder& recorder_;
    const std::function<void(const EngineOutput&)> listener_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::deque<Held> held_;
    std::jthread thread_;
};

} // namespace pulseward
