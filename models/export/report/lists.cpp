#include "models/export/report/sections.h"
#include "models/export/report/table.h"
#include "models/export/report/words.h"

#include <algorithm>

namespace pulseward::report {
namespace {

constexpr double kTimeMm = 36.0;

void printList(Paper& paper, const QString& title, const std::vector<PrintedColumn>& columns,
               const std::vector<QStringList>& rows) {
    if (!rows.empty()) {
        paper.heading(title);
        printTable(paper, columns, rows);
    }
}

QString sourceOf(CuffMethod method) {
    switch (method) {
    case CuffMethod::External:
        return "Another device";
    case CuffMethod::Typed:
        return "Typed at the bed";
    case CuffMethod::Inflation:
        return "The monitor's cuff, while inflating";
    case CuffMethod::Intermediate:
        return "The monitor's cuff, extrapolated from a short inflation";
    case CuffMethod::Finger:
        return "The finger cuff's calibration";
    case CuffMethod::Deflation:
        break;
    }
    return "The monitor's cuff, while deflating";
}

} // namespace

std::vector<Instant> roundTimes(const StayExport& job, int mostSteps) {
    constexpr std::array<Duration, 15> kSteps{1s,    5s, 10s, 30s, 1min, 2min, 5min, 15min,
                                              30min, 1h, 2h,  4h,  6h,   12h,  24h};
    const Duration least = job.span.length() / mostSteps;
    const auto* const fitting = std::ranges::lower_bound(kSteps, least);
    const double step = seconds(fitting != kSteps.end() ? *fitting : std::ceil(least / 24h) * kSteps.back());
    std::vector<Instant> times;
    for (Instant time = job.span.from;; time += Duration(step / 2)) {
        // Read anew for each, since the clock may have been set in between.
        const QDateTime wall = job.stay.info().clock.wallTime(time);
        const double shown = wall.isValid() ? wall.time().msecsSinceStartOfDay() / 1000.0 : seconds(time);
        time += Duration(std::ceil(shown / step) * step - shown);
        if (time >= job.span.to) {
            return times;
        }
        times.push_back(time);
    }
}

void printObservations(Paper& paper, const StayExport& job) {
    constexpr int kMostRows = 36;
    std::vector<std::pair<Instant, Vitals>> moments;
    for (const Instant time : roundTimes(job, kMostRows)) {
        const std::vector<Vitals> found = job.stay.vitals({time - 500ms, time + 500ms});
        moments.emplace_back(time, found.empty() ? Vitals() : found.front());
    }
    std::vector<Vital> shown;
    std::ranges::copy_if(kAllVitals, std::back_inserter(shown), [&](Vital vital) {
        return std::ranges::any_of(moments,
                                   [&](const auto& m) { return m.second[vital].value().has_value(); });
    });
    if (shown.empty()) {
        return;
    }
    std::vector<PrintedColumn> columns{{"Time", kTimeMm}};
    for (const Vital vital : shown) {
        columns.push_back({shortName(vital), (Paper::kWidthMm - kTimeMm) / static_cast<double>(shown.size()),
                           Qt::AlignRight});
    }
    std::vector<QStringList> rows;
    for (const auto& [time, vitals] : moments) {
        rows.push_back({dayAndTime(job, time)});
        for (const Vital vital : shown) {
            rows.back() << number(vital, vitals[vital].value());
        }
    }
    printList(paper, "Vital signs as the monitor showed them", columns, rows);
}

void printCuffReadings(Paper& paper, const StayExport& job) {
    std::vector<QStringList> rows;
    for (const CuffReading& reading : job.stay.cuffReadings()) {
        if (job.span.contains(reading.time)) {
            rows.push_back({dayAndTime(job, reading.time), number(Vital::Sys, reading.sys.mmHg),
                            number(Vital::Dia, reading.dia.mmHg),
                            reading.map ? number(Vital::Map, reading.map->mmHg) : kDash.toString(), "",
                            sourceOf(reading.method)});
        }
    }
    printList(paper, "Cuff readings (mmHg)",
              {{"Time", kTimeMm},
               {"SYS", 14, Qt::AlignRight},
               {"DIA", 14, Qt::AlignRight},
               {"MAP", 14, Qt::AlignRight},
               {"", 8},
               {"Taken by", 94}},
              rows);
}

void printNotes(Paper& paper, const StayExport& job) {
    std::vector<QStringList> rows;
    for (const Note& note : job.anonymous ? std::vector<Note>() : job.stay.notes()) {
        if (note.time >= job.span.from && note.time <= job.span.to) {
            rows.push_back({dayAndTime(job, note.time), note.author, note.text});
        }
    }
    printList(paper, "Notes", {{"Time", kTimeMm}, {"By", 36}, {"Note", 108}}, rows);
}

void printAlarmList(Paper& paper, const StayExport& job) {
    std::vector<QStringList> rows;
    for (const StoredAlarm& stored : job.stay.alarms(job.span)) {
        const Alarm& alarm = stored.alarm;
        if (!isTechnical(alarm.kind)) {
            rows.push_back({dayAndTime(job, alarm.start),
                            alarm.end ? lengthOf(*alarm.end - alarm.start) : "Not ended", headline(alarm),
                            english(alarm.reason)});
        }
    }
    printList(paper, "The patient's alarms and holds",
              {{"Time", kTimeMm}, {"Lasted", 20}, {"Alarm", 52}, {"Reason", 72}}, rows);
}

void printLog(Paper& paper, const StayExport& job) {
    std::vector<QStringList> rows;
    for (const LogEntry& entry : job.stay.log()) {
        if (entry.time >= job.span.from && entry.time <= job.span.to) {
            rows.push_back(
                {dayAndTime(job, entry.time), job.anonymous ? QString() : entry.who, english(entry.what)});
        }
    }
    printList(paper, "Who did what", {{"Time", kTimeMm}, {"By", 36}, {"Action", 108}}, rows);
}

} // namespace pulseward::report
