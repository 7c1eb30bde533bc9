#include "models/export/hl7/messages.h"

#include "algorithms/alarms/reasons.h"
#include "models/export/hl7/codes.h"
#include "models/export/hl7/segment.h"
#include "models/storage/stored_names.h"

#include <QRandomGenerator>

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr const char* kApplication = "Pulseward";

struct Transaction {
    const char* type;
    const char* profile;
    const char* service;
};

constexpr Transaction kData{"ORU^R01^ORU_R01", "IHE_PCD_001^IHE PCD^1.3.6.1.4.1.19376.1.6.1.1.1^ISO",
                            "182777000^monitoring of patient^SCT"};
constexpr Transaction kAlarm{"ORU^R40^ORU_R40", "IHE_PCD_ACM_001^IHE PCD^1.3.6.1.4.1.19376.1.6.1.4.1^ISO",
                             "196616^MDC_EVT_ALARM^MDC"};

std::optional<double> numberIn(const Reading& reading) {
    const std::optional<double>& value = reading.value();
    return value && std::isfinite(*value) ? value : std::nullopt;
}

QByteArray patientSegments(const Hl7Subject& subject) {
    const Patient patient = subject.patient.value_or(Patient());
    const QByteArray stay = hl7Text(subject.stayId) + "^^^" + kApplication + "^VN";
    const std::optional<Sex>& sex = patient.physique.sex;
    const BedPlace& place = subject.place;
    const QByteArray location = hl7Text(place.ward) + '^' + hl7Text(place.room) + '^' + hl7Text(place.bed);
    // A name is typed as one text, and which part of it is the family's is not guessed.
    return hl7Segment("PID", {{3, patient.id.isEmpty() ? stay : hl7Text(patient.id) + "^^^^PI"},
                              {5, hl7Text(patient.name) + "^^^^^^U"},
                              {7, patient.birthDate.toString(Qt::ISODate).remove('-').toLatin1()},
                              {8, sex ? QByteArray(sex == Sex::Female ? "F" : "M") : QByteArray()}}) +
           hl7Segment("PV1",
                      {{2, "I"},
                       {3, place == BedPlace() ? QByteArray() : location},
                       {7, patient.clinician.isEmpty() ? QByteArray() : '^' + hl7Text(patient.clinician)},
                       {50, stay}});
}

QByteArray undatedNote(Instant time) {
    return hl7Segment("NTE", {{3, "The recording has no date. This is " +
                                      QByteArray::number(seconds(time), 'f', 1) + " s after its start."}});
}

/// All that comes before the OBX rows.
QByteArray opening(const Transaction& transaction, const Hl7Header& header, const Hl7Subject& subject,
                   const Hl7Moment& moment, const QByteArray& parent = {}) {
    const QByteArray order = header.controlId + '^' + kApplication;
    return hl7Segment("MSH", {{2, "^~\\&"},
                              {3, kApplication},
                              {4, hl7Text(subject.place.ward)},
                              {7, hl7Time(header.made)},
                              {9, transaction.type},
                              {10, header.controlId},
                              {11, subject.origin == Origin::Live ? "P" : "D"},
                              {12, "2.6"},
                              {15, "AL"},
                              {16, "NE"},
                              {18, "UNICODE UTF-8"},
                              {21, transaction.profile}}) +
           patientSegments(subject) +
           hl7Segment("OBR", {{1, "1"},
                              {2, order},
                              {3, order},
                              {4, transaction.service},
                              {7, hl7Time(moment.wall)},
                              {29, parent.isEmpty() ? QByteArray() : '^' + parent + '&' + kApplication}}) +
           (moment.wall.isValid() ? QByteArray() : undatedNote(moment.time));
}

/// The inner limits.
QByteArray rangeOf(const VitalLimits& limits, int decimals) {
    const auto text = [&](const LimitPair& pair) { return QByteArray::number(pair.inner, 'f', decimals); };
    if (limits.low && limits.high) {
        return text(*limits.low) + '-' + text(*limits.high);
    }
    if (limits.low) {
        return '>' + text(*limits.low);
    }
    return limits.high ? '<' + text(*limits.high) : QByteArray();
}

struct Observation {
    QByteArray type{};
    QByteArray code{};
    QByteArray place{};
    /// Without one the row says that there is no result.
    QByteArray value{};
    QByteArray unit{};
    QByteArray range{};
    QByteArray method{};
};

Observation measured(const MdcMetric& metric, const Reading& reading, const VitalLimits& limits = {}) {
    const std::optional<double> value = numberIn(reading);
    return {.type = value ? "NM" : "",
            .code = metric.code,
            .place = metric.place,
            .value = value ? QByteArray::number(*value, 'f', metric.decimals) : QByteArray(),
            .unit = metric.unit,
            .range = rangeOf(limits, metric.decimals)};
}

QByteArray row(int number, const Observation& observation, const QDateTime& time, const Hl7Subject& subject) {
    const QString& bed = subject.place.bed;
    return hl7Segment("OBX",
                      {{1, QByteArray::number(number)},
                       {2, observation.type},
                       {3, observation.code},
                       {4, observation.place},
                       {5, observation.value},
                       {6, observation.unit},
                       {7, observation.range},
                       // R is a result that no clinician has verified.
                       {11, observation.value.isEmpty() ? "X" : "R"},
                       {14, hl7Time(time)},
                       {17, observation.method},
                       {18, (bed.isEmpty() ? QByteArray("monitor") : hl7Text(bed)) + '^' + kApplication}});
}

QByteArray alarmText(const Alarm& alarm) {
    const std::string reason = inEnglish(alarm.reason);
    return hl7Text(
        QString::fromStdString(titleOf(alarm.kind).english + (reason.empty() ? "" : ": ") + reason));
}

bool hasEnded(const AlarmNotice& notice) {
    return notice.phase == AlarmPhase::End || notice.phase == AlarmPhase::Reset || notice.signal.latched;
}

const char* stateOf(const AlarmNotice& notice) {
    if (notice.signal.latched && notice.phase != AlarmPhase::Reset) {
        return "latched";
    }
    return hasEnded(notice) ? "inactive" : "active";
}

const char* inactivationOf(const AlarmNotice& notice) {
    if (notice.signal.acknowledged) {
        return "alert-acknowledged";
    }
    return notice.audioPaused ? "audio-paused" : "enabled";
}

const char* alertTypeOf(AlarmKind kind) {
    if (kind == AlarmKind::NurseCall || kind == AlarmKind::GotUp || kind == AlarmKind::LayDown) {
        return "SA";
    }
    return isTechnical(kind) ? "ST" : "SP";
}

/// The vital sign with its value, or else the monitor.
Observation sourceOf(const AlarmNotice& notice) {
    const Alarm& alarm = notice.signal.alarm;
    const std::optional<Vital> vital = vitalBehind(alarm);
    if (!vital) {
        return {"CWE", "68480^MDC_ATTR_ALERT_SOURCE^MDC", mdcMonitor().place, mdcMonitor().code};
    }
    // The value that set it off is not that of a later moment, nor of one in which the signal is lost.
    const bool isNew = alarm.breach && notice.phase != AlarmPhase::Update && !hasEnded(notice);
    if (quotesCuff(alarm.reason, *vital)) {
        return measured(mdcCuffMetricOf(*vital), isNew ? Reading(alarm.breach->value) : Reading(),
                        notice.limits[*vital]);
    }
    const Reading& now = notice.vitals[*vital];
    const bool isLost = now.absence().value_or(Absence::NoSensor) != Absence::NoSensor;
    return measured(mdcMetricOf(*vital), isNew && !isLost ? Reading(alarm.breach->value) : now,
                    notice.limits[*vital]);
}

} // namespace

Hl7ControlIds::Hl7ControlIds()
    : prefix_(QByteArray::number(QRandomGenerator::system()->generate64(), 36)
                  .rightJustified(12, '0')
                  .right(12)) {}

QByteArray Hl7ControlIds::next() {
    return prefix_.toUpper() + QByteArray::number(++count_).rightJustified(8, '0');
}

bool holdsNumbers(const Vitals& vitals) {
    return std::ranges::any_of(kAllVitals, [&](Vital vital) { return numberIn(vitals[vital]).has_value(); });
}

QByteArray vitalsMessage(const Hl7Header& header, const Hl7Subject& subject, const VitalsNotice& notice) {
    QByteArray message = opening(kData, header, subject, notice.moment);
    int number = 0;
    for (const Vital vital : kAllVitals) {
        if (notice.vitals[vital].absence() != Absence::NoSensor) {
            Observation observation =
                measured(mdcMetricOf(vital), notice.vitals[vital], notice.limits[vital]);
            const bool isContinuous = vital == Vital::Sys || vital == Vital::Dia || vital == Vital::Map;
            if (isContinuous && notice.vitals.pressureMethod) {
                observation.method = localHl7Code(storedName(*notice.vitals.pressureMethod), {});
            }
            message += row(++number, observation, notice.moment.wall, subject);
        }
    }
    for (const auto& [reading, wall] : notice.cuffReadings) {
        for (const auto& [part, pressure] : {std::pair(Vital::Sys, std::optional(reading.sys)),
                                             {Vital::Dia, reading.dia},
                                             {Vital::Map, reading.map}}) {
            if (pressure) {
                Observation observation = measured(mdcCuffMetricOf(part), pressure->mmHg);
                observation.method = localHl7Code(storedName(reading.method), {});
                message += row(++number, observation, wall, subject) +
                           (wall.isValid() ? QByteArray() : undatedNote(reading.time));
            }
        }
    }
    // With no sensor at all, it still says that the monitor has no result.
    return number > 0 ? message : message + row(1, measured(mdcMonitor(), {}), notice.moment.wall, subject);
}

QByteArray alarmMessage(const Hl7Header& header, const Hl7Subject& subject, const AlarmNotice& notice) {
    constexpr std::array kPhases{"start", "update", "escalate", "deescalate", "end", "reset"};
    constexpr std::array kPriorities{"PL", "PM", "PH"};
    const Alarm& alarm = notice.signal.alarm;
    const Observation source = sourceOf(notice);
    const auto attribute = [](const char* code, const char* value) {
        return Observation{.type = "ST", .code = code, .value = value};
    };
    QByteArray message = opening(kAlarm, header, subject, notice.moment, notice.firstId);
    int number = 0;
    for (Observation observation :
         {Observation{.type = "ST", .code = mdcEventOf(alarm.kind), .value = alarmText(alarm)}, source,
          attribute("68481^MDC_ATTR_EVENT_PHASE^MDC", kPhases.at(static_cast<std::size_t>(notice.phase))),
          attribute("68482^MDC_ATTR_ALARM_STATE^MDC", stateOf(notice)),
          attribute("68483^MDC_ATTR_ALARM_INACTIVATION_STATE^MDC", inactivationOf(notice)),
          attribute("68484^MDC_ATTR_ALARM_PRIORITY^MDC",
                    kPriorities.at(static_cast<std::size_t>(alarm.priority))),
          attribute("68485^MDC_ATTR_ALERT_TYPE^MDC", alertTypeOf(alarm.kind))}) {
        observation.place = source.place + '.' + QByteArray::number(++number);
        message += row(number, observation, notice.moment.wall, subject);
    }
    return message;
}

} // namespace pulseward
