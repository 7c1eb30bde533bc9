#include "devices/file_error.h"
#include "models/export/hl7/reporter.h"
#include "models/export/stay_export.h"
#include "models/export/stay_remarks.h"

#include <QSaveFile>
#include <QUuid>

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

Hl7Subject subjectOf(const StayExport& job) {
    const StayInfo& info = job.stay.info();
    Hl7Subject subject{.stayId = info.id, .patient = info.patient, .origin = info.origin};
    // One simulated or replayed sensor marks the whole file.
    for (const EngineRun& run : job.stay.engineRuns()) {
        if (run.source.origin != Origin::Live) {
            subject.origin = run.source.origin;
        }
    }
    if (job.anonymous) {
        // An anonymous file cannot be matched to a named one by its ids.
        subject.stayId = QUuid::createUuid().toString(QUuid::WithoutBraces);
        subject.patient =
            Patient{.id = {}, .physique = {.sex = info.patient.value_or(Patient()).physique.sex}};
    }
    return subject;
}

/// What is reported at one moment.
struct Happenings {
    std::vector<AlarmEvent> events;
    std::vector<CuffReading> cuffReadings;
    bool vitalsAreDue = false;
};

void addAlarms(const StayExport& job, std::map<Instant, Happenings>& moments) {
    const TimeSpan span = eventSpan(job);
    const StayClock& clock = job.stay.info().clock;
    for (const StoredAlarm& stored : job.stay.alarms(span)) {
        const Alarm& alarm = stored.alarm;
        moments[alarm.start].events.push_back(
            {{}, AlarmEvent::Change::Started, {alarm}, clock.wallTime(alarm.start)});
        if (alarm.end && *alarm.end < span.to) {
            // Alarms come in the order of their starts, so an end stands before the start that follows it.
            moments[*alarm.end].events.push_back(
                {{}, AlarmEvent::Change::Ended, {alarm}, clock.wallTime(*alarm.end)});
        }
    }
}

/// The first whole second, each whole interval since the stay began, and the last whole second.
void addVitals(const StayExport& job, std::map<Instant, Happenings>& moments) {
    const double step = seconds(kUsualHl7Interval);
    const Instant first = atSecond(std::floor(seconds(job.span.from)) + 1.0);
    const Instant last = atSecond(std::floor(seconds(job.span.to)));
    for (Instant time = first; time < last;
         time = atSecond(step * (std::floor(seconds(time) / step) + 1.0))) {
        moments[time].vitalsAreDue = true;
    }
    moments[std::max(last, job.span.from)].vitalsAreDue = true;
}

Vitals vitalsAt(const StayReader& stay, Instant time) {
    const std::vector<Vitals> found = stay.vitals({time - 999ms, time + 1ms});
    return found.empty() ? Vitals() : found.back();
}

Limits limitsAt(const std::vector<AlarmSetup>& setups, Instant time) {
    const auto after = std::ranges::upper_bound(setups, time, {}, &AlarmSetup::time);
    return after == setups.begin() ? Limits() : std::prev(after)->limits;
}

} // namespace

void writeHl7Messages(const StayExport& job, const QString& path) {
    std::map<Instant, Happenings> moments;
    addAlarms(job, moments);
    addVitals(job, moments);
    for (const CuffReading& reading : job.stay.cuffReadings()) {
        if (eventSpan(job).contains(reading.time)) {
            moments[reading.time].cuffReadings.push_back(reading);
        }
    }

    QSaveFile file(path);
    const auto check = [&](bool succeeded) {
        if (!succeeded) {
            throw FileError(path, "it cannot be written: " + file.errorString());
        }
    };
    const auto write = [&](const QByteArray& message) { check(file.write(message) == message.size()); };
    check(file.open(QIODevice::WriteOnly) &&
          file.setPermissions(QSaveFile::ReadOwner | QSaveFile::WriteOwner));

    const Hl7Subject subject = subjectOf(job);
    const std::vector<AlarmSetup> setups = job.stay.alarmSetups();
    const QDateTime made = QDateTime::currentDateTime();
    Hl7ControlIds ids;
    VitalsNotice now;
    AlarmStories stories([&](AlarmNotice notice) {
        notice.vitals = now.vitals;
        notice.limits = now.limits;
        const Hl7Header header{ids.next(), made};
        write(alarmMessage(header, subject, notice));
        return header.controlId;
    });
    for (const auto& [time, happenings] : moments) {
        job.progress(std::clamp((time - job.span.from) / job.span.length(), 0.0, 1.0));
        now = {
            {time, job.stay.info().clock.wallTime(time)}, vitalsAt(job.stay, time), limitsAt(setups, time)};
        stories.follow(happenings.events, now.moment, false);
        for (const CuffReading& reading : happenings.cuffReadings) {
            now.cuffReadings.emplace_back(reading, now.moment.wall);
        }
        if (happenings.vitalsAreDue || !now.cuffReadings.empty()) {
            write(vitalsMessage({ids.next(), made}, subject, now));
        }
    }
    job.progress(1.0);
    check(file.commit());
}

} // namespace pulseward
