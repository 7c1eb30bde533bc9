#include "models/export/report/sections.h"
#include "models/export/report/table.h"
#include "models/export/report/words.h"

#include <map>

namespace pulseward::report {
namespace {

/// How often each value came, to a tenth of its unit, so that memory does not grow with the stay.
class Tally {
public:
    void add(double value) {
        ++counts_[std::llround(value * kSteps)];
        ++total_;
    }

    qint64 total() const { return total_; }

    /// Only once something was added.
    double quantile(double share) const {
        qint64 left = std::llround(share * static_cast<double>(total_ - 1));
        auto step = counts_.begin();
        for (; left >= step->second; ++step) {
            left -= step->second;
        }
        return static_cast<double>(step->first) / kSteps;
    }

private:
    static constexpr double kSteps = 10.0;

    std::map<qint64, qint64> counts_;
    qint64 total_ = 0;
};

/// Also counts the seconds that each method gave the continuous pressure.
PerVital<Tally> tallyVitals(const StayExport& job, std::map<PressureMethod, qint64>& methods) {
    // Reading every second is about half of a report's work.
    constexpr double kShareOfWork = 0.5;
    constexpr Duration kAtOnce = 1h;
    PerVital<Tally> tallies;
    for (Instant from = job.span.from; from < job.span.to; from += kAtOnce) {
        job.progress(kShareOfWork * ((from - job.span.from) / job.span.length()));
        for (const Vitals& second : job.stay.vitals({from, std::min(from + kAtOnce, job.span.to)})) {
            if (second[Vital::Sys].value()) {
                ++methods[second.pressureMethod.value_or(PressureMethod::Timing)];
            }
            for (const Vital vital : kAllVitals) {
                if (const std::optional<double>& value = second[vital].value()) {
                    tallies[vital].add(*value);
                }
            }
        }
    }
    return tallies;
}

} // namespace

void printVitalsSummary(Paper& paper, const StayExport& job) {
    std::map<PressureMethod, qint64> methods;
    const PerVital<Tally> tallies = tallyVitals(job, methods);
    std::vector<QStringList> rows;
    for (const Vital vital : kAllVitals) {
        const Tally& tally = tallies[vital];
        if (tally.total() > 0) {
            const auto at = [&](double share) { return number(vital, tally.quantile(share)); };
            const double known = static_cast<double>(tally.total()) / seconds(job.span.length());
            rows.push_back({nameWithUnit(vital), at(0.5), at(0.05) + " to " + at(0.95), at(0.0), at(1.0),
                            QString("%1 %").arg(std::floor(100.0 * std::min(known, 1.0)))});
        }
    }
    paper.heading("Vital signs");
    if (rows.empty()) {
        paper.paragraph("No vital sign was measured.");
        return;
    }
    printTable(paper,
               {{"", 56},
                {"Median", 22, Qt::AlignRight},
                {"Middle 90 %", 32, Qt::AlignRight},
                {"Lowest", 22, Qt::AlignRight},
                {"Highest", 22, Qt::AlignRight},
                {"Time measured", 26, Qt::AlignRight}},
               rows);
    if (tallies[Vital::Sys].total() > 0) {
        QStringList shares;
        for (const auto& [method, count] : methods) {
            const double percent =
                100.0 * static_cast<double>(count) / static_cast<double>(tallies[Vital::Sys].total());
            shares << QString("%1 (%2 %)").arg(english({titleOf(method)}).toLower()).arg(percent, 0, 'f', 0);
        }
        paper.take(1.0);
        paper.paragraph(
            "The continuous pressure is an estimate without an arterial line, calibrated by cuff. From: " +
                shares.join(", ") + '.',
            kSmallPrint);
    }
}

void printAlarmSummary(Paper& paper, const StayExport& job) {
    struct Counts {
        std::map<Priority, int> sounded;
        int held = 0;
        Duration sounding{};
    };
    std::map<AlarmKind, Counts> kinds;
    for (const StoredAlarm& stored : job.stay.alarms(job.span)) {
        const Alarm& alarm = stored.alarm;
        Counts& counts = kinds[alarm.kind];
        if (alarm.outcome == Outcome::Held) {
            ++counts.held;
        } else {
            ++counts.sounded[alarm.priority];
            counts.sounding +=
                std::min(alarm.end.value_or(job.span.to), job.span.to) - std::max(alarm.start, job.span.from);
        }
    }
    paper.heading("Alarms");
    if (kinds.empty()) {
        paper.paragraph("No alarm sounded, and none was held.");
        return;
    }
    const auto count = [](int n) { return n == 0 ? QString() : QString::number(n); };
    std::vector<QStringList> rows;
    rows.reserve(kinds.size());
    for (auto& [kind, counts] : kinds) {
        const bool sounded = !counts.sounded.empty();
        rows.push_back({english({titleOf(kind)}) + (isTechnical(kind) ? " (technical)" : ""),
                        count(counts.sounded[Priority::High]), count(counts.sounded[Priority::Medium]),
                        count(counts.sounded[Priority::Low]), count(counts.held),
                        sounded ? lengthOf(counts.sounding) : QString()});
    }
    printTable(paper,
               {{"", 56},
                {"High", 22, Qt::AlignRight},
                {"Medium", 32, Qt::AlignRight},
                {"Low", 22, Qt::AlignRight},
                {"Held", 22, Qt::AlignRight},
                {"Time in alarm", 26, Qt::AlignRight}},
               rows);
    paper.take(1.0);
    paper.paragraph("A held alarm did not sound, for the reason that is listed with it.", kSmallPrint);
}

} // namespace pulseward::report
