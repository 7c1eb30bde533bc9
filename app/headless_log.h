#pragma once

#include "algorithms/engine.h"

#include <atomic>

namespace pulseward {

/// Prints each alarm as it starts and ends, each cuff cycle and reading, and a line of vital signs every few
/// seconds.
class HeadlessLog {
public:
    /// Vital signs are printed from `firstLine` on, which may be set later and must outlive the log.
    explicit HeadlessLog(const std::atomic<Instant>& firstLine) : firstLine_(firstLine) {}

    void operator()(const EngineOutput& output);

private:
    const std::atomic<Instant>& firstLine_;
    Instant nextLine_;
};

} // namespace pulseward
