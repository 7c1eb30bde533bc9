#include "algorithms/alarms/limited_by.h"
#include "models/export/report/sections.h"
#include "models/export/report/strip.h"
#include "models/export/report/words.h"

#include <algorithm>

namespace pulseward::report {
namespace {

/// About twenty pages. A report of a shorter range has the others.
constexpr std::size_t kMostAlarms = 24;
/// Enough to show the rhythm that came before.
constexpr Duration kBeforeOnset = 2s;
constexpr Duration kAfterSounding = 1s;

/// Whether its waveforms are worth a page: the patient's alarms, and arrests that were held.
bool hasStrip(const Alarm& alarm) {
    if (alarm.outcome == Outcome::Held) {
        return isLifeThreatening(alarm.kind);
    }
    return !isTechnical(alarm.kind) && alarm.priority != Priority::Low &&
           alarm.kind != AlarmKind::NurseCall && alarm.kind != AlarmKind::Immobility;
}

/// Whether it was held while a life-threatening alarm sounded, whose strip shows the same.
bool isCovered(const Alarm& alarm, const std::vector<StoredAlarm>& all) {
    return alarm.outcome == Outcome::Held && std::ranges::any_of(all, [&](const StoredAlarm& stored) {
               const Alarm& other = stored.alarm;
               return other.outcome == Outcome::Sounded && isLifeThreatening(other.kind) &&
                      other.start <= alarm.start && alarm.start < other.end.value_or(Instant::max());
           });
}

/// Keeps the first of each kind, and then the most urgent, in order of time.
void keepMostUrgent(std::vector<StoredAlarm>& alarms) {
    std::map<std::pair<AlarmKind, Outcome>, std::uint64_t> firsts;
    for (const StoredAlarm& stored : alarms) {
        firsts.try_emplace({stored.alarm.kind, stored.alarm.outcome}, stored.alarm.id);
    }
    std::ranges::stable_sort(alarms, std::greater(), [&](const StoredAlarm& stored) {
        const Alarm& alarm = stored.alarm;
        return std::tuple(alarm.outcome == Outcome::Sounded, firsts[{alarm.kind, alarm.outcome}] == alarm.id,
                          isLifeThreatening(alarm.kind), alarm.priority);
    });
    alarms.resize(std::min(alarms.size(), kMostAlarms));
    std::ranges::stable_sort(alarms, {}, [](const StoredAlarm& stored) { return stored.alarm.start; });
}

QString numbersAt(const StayExport& job, Instant time) {
    QStringList parts;
    for (const Vitals& vitals : job.stay.vitals({time - 500ms, time + 500ms})) {
        for (const Vital vital : kAllVitals) {
            if (vitals[vital].absence() != Absence::NoSensor) {
                parts << shortName(vital) + ' ' + number(vital, vitals[vital].value());
            }
        }
    }
    return parts.join(", ");
}

void printAlarm(Paper& paper, const StayExport& job, const StoredAlarm& stored) {
    constexpr double kWordsMm = 22.0;
    const Alarm& alarm = stored.alarm;
    const bool breathing =
        alarm.kind == AlarmKind::Apnea || (alarm.breach && alarm.breach->vital == Vital::Resp);
    const Instant first = std::max(job.span.from, alarm.onset - kBeforeOnset);
    const PrintedStrip onset(job, first, breathing);
    paper.need(kWordsMm + onset.heightMm());
    paper.take(3.0);
    paper.paragraph(dayAndTime(job, alarm.start) + ": " + headline(alarm), {3.0, true});
    paper.paragraph(english(alarm.reason));
    paper.paragraph(numbersAt(job, alarm.start), kSmallPrint);
    if (alarm.breach && alarm.kind >= AlarmKind::HrLow) {
        const Vital vital = limitedBy(alarm.breach->vital);
        paper.paragraph("Limits in force: " + describe(vital, stored.limitsInForce[vital]), kSmallPrint);
    }
    std::vector<std::pair<Instant, QString>> marks{
        {alarm.start, alarm.outcome == Outcome::Held ? "Held" : "Sounded"}};
    if (alarm.start - alarm.onset > 500ms) {
        marks.emplace_back(alarm.onset, "Onset");
    }
    onset.print(paper, marks);
    const Instant next = first + PrintedStrip::kLength;
    if (alarm.start + kAfterSounding > next) {
        PrintedStrip(job, std::max(next, alarm.start + kAfterSounding - PrintedStrip::kLength), breathing)
            .print(paper, marks);
    }
}

} // namespace

void printStrips(Paper& paper, const StayExport& job) {
    const std::vector<StoredAlarm> stored = job.stay.alarms(job.span);
    std::vector<StoredAlarm> alarms;
    std::ranges::copy_if(stored, std::back_inserter(alarms), [&](const StoredAlarm& one) {
        return hasStrip(one.alarm) && job.span.contains(one.alarm.start) && !isCovered(one.alarm, stored);
    });
    const std::size_t all = alarms.size();
    keepMostUrgent(alarms);
    paper.heading(alarms.empty() ? "Strip" : "Alarm strips", 110.0);
    QString words = "Print at actual size: a large square is then 5 mm, which is 0.2 s and 0.5 mV.";
    if (alarms.size() < all) {
        words += QString(" These are the %1 most urgent of %2; a report of a shorter range shows the others.")
                     .arg(alarms.size())
                     .arg(all);
    }
    paper.paragraph(words, kSmallPrint);
    if (alarms.empty()) {
        const Instant middle = job.span.from + (job.span.length() - PrintedStrip::kLength) / 2;
        PrintedStrip(job, std::max(job.span.from, middle), true).print(paper, {});
    }
    for (const StoredAlarm& one : alarms) {
        printAlarm(paper, job, one);
    }
}

} // namespace pulseward::report
