#pragma once

#include "algorithms/signal/history.h"
#include "models/storage/stay.h"

namespace pulseward {

class StayReader;

/// A waveform from the stay, filtered as the sweep showed it.
struct PastTrace {
    Channel channel;
    /// From the start of the strip.
    History<float> samples;
    /// The values at the bottom and the top of its row.
    ValueRange range{};
    bool isBlank = true;
};

/// Some seconds of the stay, and how things stood when an alarm was sounded or held.
struct PastStrip {
    TimeSpan span;
    /// From the top of the screen down.
    std::vector<PastTrace> traces{};
    // Absent if they are not in the stay.
    std::optional<Vitals> vitals{};
    std::optional<StoredAlarm> stored{};
    /// Whether the stay reaches the end of the span, so that reading it again would add nothing.
    bool isComplete = false;
};

/// Throws FileError.
PastStrip readPastStrip(const StayReader& stay, const Alarm& alarm, TimeSpan span);

} // namespace pulseward
