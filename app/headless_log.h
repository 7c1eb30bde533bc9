#pragma once

#include "algorithms/engine.h"

namespace pulseward {

/// Prints each alarm as it starts and ends, each cuff cycle and reading, and a line of vital signs every few
/// seconds.
class HeadlessLog {
public:
    /// Vital signs are printed from `firstLine` on.
    explicit HeadlessLog(Instant firstLine) : nextLine_(firstLine) {}

    void operator()(const EngineOutput& output);

private:
    Instant nextLine_;
};

} // namespace pulseward
