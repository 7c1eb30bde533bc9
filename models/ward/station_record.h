#pragma once

#include "models/ward/ward_bed.h"
#include "models/ward/wire.h"

#include <deque>

namespace pulseward {

/// How far a station has read a bed's journal.
struct JournalCursor {
    /// Empty until the bed is first heard.
    QString journal{};
    std::uint64_t taken = 0;
    /// The last event that the bed is known to have had.
    std::uint64_t last = 0;
    /// Events up to this one are from before the station knew the bed, and so were not missed.
    std::uint64_t before = 0;
};

struct OccurrenceName {
    QString session;
    std::uint64_t id = 0;

    bool operator==(const OccurrenceName&) const = default;
};

/// What a station must still know of a bed after a crash.
struct KnownBed {
    QString name;
    /// False once it has been forgotten.
    bool expected = false;
    /// The latest of each. They may be of different sessions, and an empty session means that none has come.
    BedDetails details{};
    BedState state{};
    JournalCursor cursor{};
    /// The latest occurrences that were shown and are gone.
    std::deque<OccurrenceName> shown{};
    /// What happened unseen and waits to be acknowledged. The alarms' ids are the bed's.
    std::vector<WardEvent> missed{};
};

/// A line of a station's history.
struct StationEntry {
    WardEvent event;
    /// Otherwise it is about an alarm that the station raised.
    bool fromBed = false;
};

} // namespace pulseward
