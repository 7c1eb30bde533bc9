#include "app/commands.h"
#include "app/console.h"
#include "app/cuff_option.h"
#include "app/offscreen_application.h"
#include "app/record_options.h"
#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/writer.h"
#include "models/export/record_export.h"
#include "models/export/typed_moment.h"
#include "models/storage/records.h"
#include "models/storage/stay_reader.h"

#include <csignal>

namespace pulseward {
namespace {

volatile std::sig_atomic_t interrupted = 0;

/// Lets the work clear up after itself. A second signal ends the process at once.
void cancelOnSignals() {
    struct sigaction action {};
    action.sa_handler = [](int) { interrupted = 1; };
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

std::pair<StayClock, Duration> clockAndLengthOf(const QString& record, const RecordingOptions& options) {
    if (isStay(record)) {
        const StayReader stay(record);
        return {stay.info().clock, stay.info().length};
    }
    const SourceInfo info = openRecording(record, options)->info();
    StayClock clock;
    if (info.start.isValid()) {
        clock.mark(Instant(), info.start);
    }
    return {clock, info.duration.value_or(Duration(kLongestRecordingS))};
}

std::optional<TimeSpan> parseSpan(const CommandLine& line, const QString& record,
                                  const RecordingOptions& options) {
    if (!line.has("from") && !line.has("until")) {
        return std::nullopt;
    }
    const bool dated = isDatedMoment(line.value("from")) || isDatedMoment(line.value("until"));
    const auto timing = dated ? clockAndLengthOf(record, options) : std::pair<StayClock, Duration>();
    const auto moment = [&](const QString& option, double otherwiseS) {
        try {
            return line.has(option) ? momentIn(line.value(option), timing.first, timing.second)
                                    : atSecond(otherwiseS);
        } catch (const BadMoment& error) {
            throw UsageError("--" + option + ": " + error.what());
        }
    };
    const TimeSpan span{moment("from", 0.0), moment("until", kLongestRecordingS)};
    // Two dates outside the record both give its end, which exportRecord() explains.
    if (span.length() < 0s || (span.length() == 0s && !dated)) {
        throw UsageError("--until must be later than --from.");
    }
    return span;
}

} // namespace

int runExport(const QStringList& arguments) {
    const QString extensions = '.' + exportExtensions().join(", .");
    const CommandLine line(
        "export RECORD --to FILE [OPTIONS]",
        "Writes a stay or a recording as EDF+, BDF+, WFDB (.hea), CSV, a PDF report, a FHIR bundle (.json)\n"
        "or HL7 messages.\n"
        "A TIME is seconds or h:mm:ss from the start, or a date and time like 2024-01-31T14:30:00+01:00.",
        QList<QCommandLineOption>{
            {"to", "The file to write: " + extensions + '.', "FILE"},
            {"from", "Begin at this time.", "TIME"},
            {"until", "End at this time.", "TIME"},
            {"anonymous", "Leave out who the patient is, staff's names and notes. Dates stay."},
            {"iso-times", "Add the time of day to each row of waveforms in a .csv file."},
            {"cuff", "For a recording that is analysed: readings from another device.", "FILE"},
        } + recordOptions(),
        arguments);
    const QString record = line.operands("RECORD", 1, 1).first();
    const QString target = line.required("to");
    if (!isExportFormat(target)) {
        throw UsageError(
            QString("--to needs a name that ends in one of %1, not \"%2\".").arg(extensions, target));
    }
    if (line.has("iso-times") && !target.endsWith(".csv", Qt::CaseInsensitive)) {
        throw UsageError("--iso-times is for a .csv file.");
    }
    ExportOptions options{.anonymous = line.has("anonymous"),
                          .analysis = {parseRecordOptions(line)},
                          .isoTimes = line.has("iso-times")};
    options.span = parseSpan(line, record, options.analysis.recording);
    if (line.has("cuff")) {
        options.analysis.cuffReadings = readCuffOption(
            line.required("cuff"), [&] { return openRecord(record, options.analysis.recording)->info(); });
        for (const QString& file : exportedFiles(record, target)) {
            refuseIfAmong(file, {line.value("cuff")});
        }
    }

    const auto application = exportNeedsFonts(target) ? offscreenApplication() : nullptr;
    cancelOnSignals();
    Progress progress("Writing " + target);
    printWarnings(exportRecord(record, target, options, [&](double share) {
        if (interrupted != 0) {
            throw FileError(target, "it was not written, because the export was interrupted");
        }
        progress.show(share);
    }));
    return 0;
}

} // namespace pulseward
