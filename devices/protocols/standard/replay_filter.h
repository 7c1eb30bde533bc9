#pragma once

#include "devices/protocols/protocol.h"
#include "devices/protocols/standard/measurements.h"

namespace pulseward {

/// Tells a reading that was just taken from those that a cuff, thermometer or oximeter has in its memory.
/// Use one for each kind of reading.
class ReplayFilter {
public:
    void opened(const LinkTime& time) { lastActivity_ = time.steady; }

    /// Null if the reading is new; else the warning that says why it is left out.
    const char* objectionTo(const TakenAt& taken, const LinkTime& time);

private:
    Duration lastActivity_{};
    QDateTime lastAccepted_;
};

} // namespace pulseward
