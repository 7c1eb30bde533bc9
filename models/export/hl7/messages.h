#pragma once

// IHE Patient Care Device messages in HL7 v2.6. Their segments end in a carriage return.

#include "algorithms/alarms/alarm_signal.h"
#include "algorithms/alarms/limits.h"
#include "models/ward/bed_report.h"

namespace pulseward {

/// Whom a message is about.
struct Hl7Subject {
    /// It stands for the patient's id while there is no patient.
    QString stayId{};
    std::optional<Patient> patient{};
    BedPlace place{};
    Origin origin = Origin::Live;
};

/// A signal time and its time of day, which is invalid for a recording without a date.
struct Hl7Moment {
    Instant time{};
    QDateTime wall{};
};

struct Hl7Header {
    QByteArray controlId;
    /// When the message was made.
    QDateTime made;
};

/// Gives ids of 20 characters that no other bed, run or export gives.
class Hl7ControlIds {
public:
    Hl7ControlIds();
    QByteArray next();

private:
    QByteArray prefix_;
    std::uint32_t count_ = 0;
};

struct VitalsNotice {
    Hl7Moment moment{};
    Vitals vitals{};
    Limits limits{};
    /// The cuff readings that have not been reported yet, each with its time of day.
    std::vector<std::pair<CuffReading, QDateTime>> cuffReadings{};
};

enum class AlarmPhase { Start, Update, Escalate, Deescalate, End, Reset };

struct AlarmNotice {
    Hl7Moment moment{};
    AlarmPhase phase = AlarmPhase::Start;
    AlarmSignal signal{};
    bool audioPaused = false;
    /// The control id of the alarm's first message; empty in that one.
    QByteArray firstId{};
    /// For the value of the vital sign, if the alarm itself holds none.
    Vitals vitals{};
    Limits limits{};
};

/// Whether any of the readings is a number.
bool holdsNumbers(const Vitals& vitals);

/// PCD-01.
QByteArray vitalsMessage(const Hl7Header& header, const Hl7Subject& subject, const VitalsNotice& notice);
/// PCD-04.
QByteArray alarmMessage(const Hl7Header& header, const Hl7Subject& subject, const AlarmNotice& notice);

} // namespace pulseward
