#pragma once

// What a bed tells the ward and the hospital. Every Instant is the bed's signal time.

#include "algorithms/alarms/alarm_signal.h"
#include "algorithms/alarms/limits.h"
#include "algorithms/alarms/news2.h"
#include "algorithms/pressure/cuff/cuff_status.h"
#include "devices/sensor_status.h"
#include "devices/source.h"
#include "models/patient.h"

namespace pulseward {

struct BedPlace {
    QString ward{};
    QString room{};
    QString bed{};

    bool operator==(const BedPlace&) const = default;
};

/// What seldom changes.
struct BedDetails {
    /// Random, and new for each patient and each start of the program. Signal time and the ids of occurrences
    /// mean something only within it.
    QString session{};
    /// Counts the changes within the session.
    std::uint64_t revision = 0;
    BedPlace place{};
    Origin origin = Origin::Live;
    /// Random, and the same for a whole stay.
    QString stayId{};
    std::optional<Patient> patient{};
    /// As set, and not as adapted.
    Limits limits = defaultLimits();
    Channels channels{};
};

/// How the bed stands now.
struct BedState {
    /// These two name the details that go with it.
    QString session{};
    std::uint64_t revision = 0;
    /// Counts the states of the session.
    std::uint64_t number = 0;
    Instant now{};
    /// The time of day at `now`.
    QDateTime wall{};
    /// Dashes whenever the bed's own screen has them.
    Vitals vitals{};
    SignalState signalState{};
    std::vector<Alarm> held{};
    std::optional<CuffReading> lastCuff{};
    CuffStatus cuff{};
    std::optional<Instant> lastTurn{};
    News2 news2{};
    std::vector<SensorStatus> sensors{};
};

/// One change in an occurrence or its signal.
struct AlarmEvent {
    enum class Change {
        Started,
        Acknowledged,
        /// Its acknowledgement has run out.
        Resounded,
        /// Its condition has ended. It may stay latched.
        Ended,
        /// Its latched signal was reset.
        Reset,
    };

    QString session;
    Change change = Change::Started;
    /// As it stands after the change.
    AlarmSignal signal{};
    QDateTime wall{};
    /// Who acknowledged or reset it, if known.
    QString who{};
};

} // namespace pulseward
