#pragma once

#include "models/ward/ward_bed.h"

namespace pulseward {

/// An occurrence as a station signals it. Its instants are those of the station's steady clock.
struct PostedAlarm {
    AlarmSignal signal;
    Instant since;
    /// Muted at this station alone.
    std::optional<Instant> mutedUntil{};
    QString escalatedTo{};

    void mute(Instant now);
    /// Returns whether a mute has just run out.
    bool passTime(Instant now);
    AlarmSignal shown() const;
};

/// An occurrence that the station raises, with an id that no bed gives.
PostedAlarm postedHere(AlarmKind kind, Priority priority, Phrase reason, Instant signalTime, Instant now);

/// The ward's alarms, gathered from its beds.
struct AlarmRoll {
    std::vector<WardAlarm> alarms;
    /// Of those, the ones that are to be heard.
    std::vector<WardAlarm> audible;

    void add(WardAlarm alarm, bool isPaused);
};

} // namespace pulseward
