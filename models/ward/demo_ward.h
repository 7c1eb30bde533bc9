#pragma once

#include "models/ward/message_link.h"

#include <memory>

namespace pulseward {

/// A ward of simulated patients, each with a real engine, and the access points that hear their sensors. It
/// touches no file and makes no sound. Make it on the GUI thread; its beds start as the event loop runs.
class DemoWard {
public:
    /// The ward under whose topics it publishes.
    static constexpr const char* kName = "Demo";
    /// As many as the included floor plan has.
    static constexpr int kMostBeds = 64;

    /// `beds` is from 1 to kMostBeds.
    DemoWard(int beds, const LinkFactory& links);
    ~DemoWard();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
