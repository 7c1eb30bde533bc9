#pragma once

#include "models/review/review.h"
#include "views/review/timeline/time_ruler.h"
#include "views/widgets/formatter.h"

namespace pulseward {

/// What the panes of a timeline share. The stay's events are kept here, so that panning need not read them.
struct TimelineContext {
    TimelineContext(Review& shown, const Settings& settings) : review(shown), format(settings) {}

    /// Reads what has been added to the stay. Throws FileError.
    void catchUp();

    TimeRuler ruler() const { return TimeRuler(review.stay().info().clock); }
    /// The moment whose values are shown: under the pointer, or else the chosen alarm's if it is on the
    /// strip, or else the middle of the strip.
    Instant cursor() const;
    /// From its sounding to its end, or to the stay's.
    TimeSpan spanOf(const Alarm& alarm) const;
    /// Chooses the alarm or hold after (+1) or before (-1) the one on the strip, if there is one.
    void stepToAlarm(int direction);
    const StoredAlarm* neighbouringAlarm(int direction) const;

    Review& review;
    Formatter format;
    std::optional<Instant> pointer;

    /// In the order in which they sounded or were held.
    std::vector<StoredAlarm> alarms;
    std::vector<PostureSpell> postures;
    std::vector<Annotation> annotations;
    std::vector<Note> notes;
    std::vector<CuffReading> cuffReadings;
    /// Whether the stay has any value of it.
    PerVital<bool> measured;

private:
    void catchUpAlarms(TimeSpan fresh);

    Instant readUntil_;
};

} // namespace pulseward
