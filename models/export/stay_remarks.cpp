#include "models/export/stay_remarks.h"

#include "devices/recordings/wfdb_annotations.h"
#include "models/export/excerpt.h"

#include <algorithm>

namespace pulseward {
namespace {

/// A smaller step of the clock only corrects its drift.
constexpr qint64 kSmallestClockChangeMs = 1000;

void addClockChanges(const StayClock& clock, std::vector<Remark>& remarks) {
    const auto& marks = clock.marks();
    for (auto mark = marks.begin(); mark != marks.end() && std::next(mark) != marks.end(); ++mark) {
        const auto& [time, wall] = *std::next(mark);
        const QDateTime expected = mark->second.addMSecs(std::llround(milliseconds(time - mark->first)));
        if (wall.offsetFromUtc() != expected.offsetFromUtc() ||
            std::abs(expected.msecsTo(wall)) >= kSmallestClockChangeMs) {
            remarks.push_back({RemarkKind::Clock, time,
                               "Clock changed from " + expected.toString(Qt::ISODate) + " to " +
                                   wall.toString(Qt::ISODate)});
        }
    }
}

QString textOf(const Remark& remark) {
    const QString by = remark.author.isEmpty() ? ": " : " by " + remark.author + ": ";
    if (remark.kind == RemarkKind::Note) {
        return "Note" + by + remark.text.simplified();
    }
    return remark.kind == RemarkKind::Action ? "Action" + by + remark.text : remark.text;
}

QString textOf(const Alarm& alarm) {
    const QString title = QString::fromStdString(titleOf(alarm.kind).english);
    const QString reason = QString::fromStdString(inEnglish(alarm.reason));
    return QString("%1 (%2): %3")
        .arg(alarm.outcome == Outcome::Held ? "Held" : "Alarm",
             QString::fromStdString(std::string(nameOf(alarm.priority))),
             reason.startsWith(title) ? reason : (reason.isEmpty() ? title : title + ". " + reason));
}

QString textOf(const CuffReading& reading) {
    const auto whole = [](Pressure pressure) { return QString::number(pressure.mmHg, 'f', 0); };
    return "Cuff: " + whole(reading.sys) + '/' + whole(reading.dia) +
           (reading.map ? " (" + whole(*reading.map) + ')' : "") + " mmHg";
}

/// WFDB's symbol.
QString textOf(const Beat& beat) {
    switch (beat.kind) {
    case BeatKind::Normal:
        return "N";
    case BeatKind::Ventricular:
        return "V";
    case BeatKind::Paced:
        return "/";
    case BeatKind::Other:
        break;
    }
    return "Q";
}

} // namespace

TimeSpan eventSpan(const StayExport& job) {
    return {job.span.from, job.span.to + (job.span.to < job.stay.whole().to ? 0ms : 1ms)};
}

void inPieces(const StayExport& job, const std::function<void(TimeSpan)>& visit) {
    constexpr Duration kPiece = 30min;
    const TimeSpan span = eventSpan(job);
    for (Instant from = span.from; from < span.to; from += kPiece) {
        job.progress((from - span.from) / span.length());
        visit({from, std::min(from + kPiece, span.to)});
    }
}

void dropTypedAnnotations(std::vector<Annotation>& annotations) {
    std::erase_if(annotations,
                  [](const Annotation& annotation) { return !isStandardLabel(annotation.text); });
}

std::vector<Remark> remarksOf(const StayExport& job) {
    const StayInfo& info = job.stay.info();
    const TimeSpan span = eventSpan(job);
    std::vector<Remark> remarks;
    if (info.origin != Origin::Live) {
        remarks.push_back({RemarkKind::Origin, span.from,
                           info.origin == Origin::Simulated ? "Simulated data, not from a patient"
                                                            : "Replayed from a recording"});
    }
    addClockChanges(info.clock, remarks);
    for (const LogEntry& entry : job.stay.log()) {
        remarks.push_back({RemarkKind::Action, entry.time, QString::fromStdString(inEnglish(entry.what)),
                           job.anonymous ? QString() : entry.who});
    }
    for (const Note& note : job.anonymous ? std::vector<Note>() : job.stay.notes()) {
        remarks.push_back({RemarkKind::Note, note.time, note.text, note.author});
    }
    std::erase_if(remarks, [&](const Remark& remark) { return !span.contains(remark.time); });

    auto annotations = job.stay.annotations(span);
    if (job.anonymous) {
        dropTypedAnnotations(annotations);
    }
    for (const Annotation& annotation : annotations) {
        remarks.push_back(
            {RemarkKind::Annotation, annotation.time, annotation.text, {}, annotation.duration});
    }
    std::ranges::stable_sort(remarks, {}, &Remark::time);
    return remarks;
}

std::vector<Annotation> annotationsOf(const StayExport& job, QStringList& warnings) {
    std::vector<Annotation> all;
    for (const Remark& remark : remarksOf(job)) {
        all.push_back({remark.time, remark.duration, textOf(remark)});
    }
    // Two labels for each beat would double the heart rate in any program that counts them.
    if (std::ranges::any_of(all, isBeatLabel, &Annotation::text)) {
        warnings << "it holds the recording's own beat labels, and so not the beats that Pulseward found";
    } else {
        inPieces(job, [&](TimeSpan piece) {
            for (const Beat& beat : job.stay.beats(piece)) {
                all.push_back({beat.time, {}, textOf(beat)});
            }
        });
    }
    const TimeSpan span = eventSpan(job);
    for (const StoredAlarm& stored : job.stay.alarms(span)) {
        const Alarm& alarm = stored.alarm;
        const Instant end = std::min(alarm.end.value_or(job.span.to), job.span.to);
        all.push_back({alarm.start, std::max(end - alarm.start, Duration()), textOf(alarm)});
    }
    for (const CuffReading& reading : job.stay.cuffReadings()) {
        all.push_back({reading.time, {}, textOf(reading)});
    }
    std::ranges::stable_sort(all, {}, &Annotation::time);
    return excerptOf(std::move(all), span);
}

} // namespace pulseward
