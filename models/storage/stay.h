#pragma once

// What a stay holds. Every Instant is signal time since the stay began; a restart leaves a gap in it.

#include "algorithms/alarms/alarm.h"
#include "algorithms/alarms/alarm_options.h"
#include "algorithms/alarms/limits.h"
#include "algorithms/pressure/cuff/cuff_settings.h"
#include "algorithms/pressure/finger/finger_cuff_settings.h"
#include "devices/source.h"
#include "models/patient.h"

#include <map>

namespace pulseward {

inline constexpr const char* kStayExtension = "pulseward";

struct TimeSpan {
    Instant from;
    Instant to;

    Duration length() const { return to - from; }
    bool contains(Instant time) const { return time >= from && time < to; }
    bool operator==(const TimeSpan&) const = default;
};

/// Ties signal time to the time of day, which may be set, drift or change its offset from UTC.
class StayClock {
public:
    /// From `time` on, the time of day counts from `wall`, in its offset from UTC.
    void mark(Instant time, const QDateTime& wall);
    /// With a fixed offset from UTC. Invalid for a recording that does not say when it was made.
    QDateTime wallTime(Instant time) const;
    /// The first signal time at or after that moment.
    std::optional<Instant> signalTime(const QDateTime& wall) const;
    const std::map<Instant, QDateTime>& marks() const { return marks_; }

private:
    std::map<Instant, QDateTime> marks_;
};

struct StayInfo {
    QString path;
    /// A random UUID, which says nothing of the patient.
    QString id;
    Origin origin = Origin::Live;
    /// The scenario's or the recording's name.
    QString sourceName{};
    /// Absent while the stay is unnamed.
    std::optional<Patient> patient{};
    /// Every channel that the stay has ever had, in the order in which they came.
    Channels channels{};
    Duration length{};
    StayClock clock{};
    /// When it was closed. Invalid while it is being written, or may yet be resumed.
    QDateTime closed{};
    int soundedAlarms = 0;
};

/// From `time` on, a fresh engine ran on this source.
struct EngineRun {
    Instant time;
    SourceInfo source;
    /// Where each of the source's channels is in StayInfo::channels.
    std::vector<std::size_t> channels{};
    /// What it was told of an earlier engine's calibration, if anything.
    std::string calibration{};
};

/// What was set from `time` on.
struct AlarmSetup {
    Instant time;
    Limits limits = defaultLimits();
    AlarmOptions options{};
    Physique physique{};
    /// These three are absent for the defaults.
    std::optional<CuffSettings> cuff{};
    std::optional<FingerCuffSettings> fingerCuff{};
    std::optional<PressureMethod> pressureChoice{};

    bool operator==(const AlarmSetup&) const = default;
};

struct StoredAlarm {
    /// Its id is unique in the stay.
    Alarm alarm;
    /// As it started, with the inner limits as they had adapted.
    Limits limitsInForce;

    bool operator==(const StoredAlarm&) const = default;
};

/// A number that a sensor worked out itself.
struct StoredValue {
    Instant time;
    SensorValue value;

    bool operator==(const StoredValue&) const = default;
};

/// A time in which posture and activity stayed the same, and one of them was known.
struct PostureSpell {
    TimeSpan span;
    Posture posture = Posture::Unknown;
    Activity activity = Activity::Unknown;

    bool operator==(const PostureSpell&) const = default;
};

/// Who changed or silenced what.
struct LogEntry {
    Instant time;
    /// The name on the badge. Empty if the monitor did it by itself, or nobody had shown a badge.
    QString who;
    /// It never holds a patient's or a caregiver's name.
    Phrase what;

    bool operator==(const LogEntry&) const = default;
};

/// Notes are only ever added.
struct Note {
    /// The moment that it is about.
    Instant time;
    QString author;
    QString text;
    QDateTime written{};

    bool operator==(const Note&) const = default;
};

/// The least and the greatest sample in each of a row of equal steps of time. Both are missing where all the
/// samples are.
struct MinMaxRow {
    Instant start;
    Duration step{};
    std::vector<double> lowest{};
    std::vector<double> highest{};
};

} // namespace pulseward
