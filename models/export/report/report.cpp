#include "models/export/report/sections.h"
#include "models/export/report/words.h"

namespace pulseward {
namespace {

using namespace report;

QString markOf(Origin origin) {
    return origin == Origin::Simulated ? "SIMULATED DATA" : origin == Origin::Replayed ? "REPLAYED DATA" : "";
}

QString joined(QStringList parts, const QString& separator) {
    parts.removeAll(QString());
    return parts.join(separator);
}

QString whoIn(const StayExport& job) {
    const std::optional<Patient>& patient = job.stay.info().patient;
    if (job.anonymous) {
        return "Identity left out";
    }
    return patient ? joined({patient->name, "ID " + patient->id}, ", ") : "Unnamed patient";
}

QString bodyOf(const Physique& physique) {
    return joined({physique.sex ? (physique.sex == Sex::Female ? "female" : "male") : "",
                   physique.heightCm ? QString("%1 cm").arg(*physique.heightCm) : QString(),
                   physique.weightKg ? QString("%1 kg").arg(*physique.weightKg) : QString()},
                  ", ");
}

void printFact(Paper& paper, const QString& name, const QString& value) {
    constexpr double kNameMm = 28.0;
    constexpr Lettering kValue{3.0};
    if (value.isEmpty()) {
        return;
    }
    QString label = name;
    for (const QString& line : Paper::wrap(value, Paper::kWidthMm - kNameMm, kValue)) {
        const QRectF room = paper.take(pitchOf(kValue) + 0.4);
        paper.text(room, std::exchange(label, {}), {2.8, false, kFaintInk});
        paper.text(room.adjusted(kNameMm, 0, 0, 0), line, kValue);
    }
}

void printTitle(Paper& paper, const StayExport& job) {
    const StayInfo& info = job.stay.info();
    paper.paragraph("Monitoring report", {6.0, true});
    paper.take(2.0);
    printFact(paper, "Patient", whoIn(job));
    if (info.patient && !job.anonymous) {
        printFact(paper, "Born", info.patient->birthDate.toString(Qt::ISODate));
        printFact(paper, "Body", bodyOf(info.patient->physique));
        printFact(paper, "Clinician", info.patient->clinician);
    }
    const bool timed = info.clock.wallTime(job.span.from).isValid();
    printFact(paper, "Period",
              QString("%1 to %2%3")
                  .arg(fullTime(job, job.span.from), fullTime(job, job.span.to),
                       timed ? "" : " from the start of a recording that gives no date"));
    printFact(paper, "Length",
              lengthOf(job.span.length()) +
                  (job.span == job.stay.whole() ? QString() : ", out of " + lengthOf(info.length)));
    if (info.origin != Origin::Live) {
        printFact(
            paper, "Signals",
            joined({info.origin == Origin::Simulated ? "A simulation, not a patient" : "A replayed recording",
                    job.anonymous ? QString() : info.sourceName},
                   ": "));
    }
}

void printSignature(Paper& paper, const StayExport& /*job*/) {
    const QRectF room = paper.take(18.0);
    const double y = room.bottom() - 4.0;
    for (const auto& [left, name] : {std::pair(0.0, "Reviewed by"), std::pair(95.0, "Date and signature")}) {
        paper.line({{left, y}, {left + 85.0, y}}, kFaintInk, 0.15);
        paper.text({left, y + 0.5, 85.0, 3.0}, name, kSmallPrint);
    }
}

} // namespace

void writePdfReport(const StayExport& job, const QString& path) {
    Paper paper(
        joined({markOf(job.stay.info().origin), whoIn(job)}, " · "),
        "Pulseward is research software, not a certified medical device. Do not use it to diagnose or "
        "treat anyone.");
    printTitle(paper, job);
    printVitalsSummary(paper, job);
    const std::array sections{printAlarmSummary, printNotes,        printSignature,
                              printTrends,       printObservations, printCuffReadings,
                              printAlarmList,    printLog,          printStrips};
    for (std::size_t i = 0; i < sections.size(); ++i) {
        job.progress(0.5 + 0.5 * static_cast<double>(i) / static_cast<double>(sections.size()));
        sections[i](paper, job);
    }
    paper.save(path, "Monitoring report");
}

} // namespace pulseward
