#include "models/export/record_export.h"

#include "devices/file_error.h"
#include "devices/recordings/writer.h"
#include "models/export/stay_tables.h"
#include "models/export/waveform_export.h"
#include "models/storage/records.h"

#include <QFileInfo>
#include <QTemporaryDir>

#include <algorithm>

namespace pulseward {
namespace {

/// Of the work on a recording that must be analysed first.
constexpr double kAnalysisShare = 0.85;

using StayWriting = QStringList (*)(const StayExport&, const QString& path, const ExportOptions&);

struct Format {
    const char* extension;
    StayWriting write;
    bool needsFonts = false;
};

/// Adapts the writer of a format that holds a stay's results.
template <void (*Write)(const StayExport&, const QString&)>
QStringList results(const StayExport& job, const QString& path, const ExportOptions& /*options*/) {
    Write(job, path);
    return {};
}

const std::initializer_list<Format> kFormats{
    {"edf", writeAnnotatedWaveforms},       {"bdf", writeAnnotatedWaveforms},
    {"hea", writeAnnotatedWaveforms},       {"csv", writeWaveformsAndTables},
    {"pdf", results<writePdfReport>, true}, {"json", results<writeFhirBundle>},
    {"hl7", results<writeHl7Messages>},
};

const Format* formatOf(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    const auto* found =
        std::ranges::find_if(kFormats, [&](const Format& f) { return extension == f.extension; });
    return found == kFormats.end() ? nullptr : found;
}

QStringList exportAnalysed(const QString& record, const Format& format, const QString& path,
                           const ExportOptions& options, const ReportProgress& progress) {
    const QTemporaryDir scratch;
    if (!scratch.isValid()) {
        throw FileError(record, "there is no folder to analyse it in: " + scratch.errorString());
    }
    const QString stayPath = scratch.filePath(QString("analysed.") + kStayExtension);
    const QStringList warnings =
        analyzeIntoStay(record, options.analysis, stayPath, partOf(progress, 0.0, kAnalysisShare));
    const StayReader stay(stayPath);
    const StayExport job{stay, spanWithin(record, stay.info().length, options), options.anonymous,
                         partOf(progress, kAnalysisShare, 1.0)};
    return warnings + format.write(job, path, options);
}

} // namespace

bool isExportFormat(const QString& path) {
    return formatOf(path) != nullptr;
}

QStringList exportExtensions() {
    QStringList extensions;
    for (const Format& format : kFormats) {
        extensions << format.extension;
    }
    return extensions;
}

bool exportNeedsFonts(const QString& path) {
    return isExportFormat(path) && formatOf(path)->needsFonts;
}

QStringList exportedFiles(const QString& record, const QString& path) {
    const bool hasTables =
        isExportFormat(path) && formatOf(path)->write == writeWaveformsAndTables && isStay(record);
    return recordingFiles(path) + (hasTables ? StayTables::filesBeside(path) : QStringList());
}

QStringList exportRecord(const QString& record, const QString& path, const ExportOptions& options,
                         const ReportProgress& progress) {
    const Format* format = formatOf(path);
    if (format == nullptr) {
        throw FileError(path, "its name must end in ." + exportExtensions().join(", ."));
    }
    if (!QFileInfo(QFileInfo(path).path()).isDir()) {
        throw FileError(path, "cannot be written: its folder does not exist");
    }
    for (const QString& file : exportedFiles(record, path)) {
        refuseIfAmong(file, {record});
    }
    const ReportProgress report = progress ? progress : [](double) {};
    const bool holdsSamples = isWritableRecording(path);
    if (!isStay(record) && !holdsSamples) {
        return exportAnalysed(record, *format, path, options, report);
    }
    QStringList warnings;
    if (!options.analysis.cuffReadings.empty()) {
        warnings << record + ": it is not analysed for this export, so the cuff file is not used";
    }
    if (!isStay(record)) {
        return warnings + convertRecording(record, path, options, report);
    }
    const RecordingOptions& channels = options.analysis.recording;
    if (!holdsSamples && !(channels.mappings.empty() && channels.ignored.isEmpty())) {
        warnings << record +
                        ": its results are exported as they were stored, with no channel renamed or left out";
    }
    // The reader keeps to the length that it finds now, however the stay grows meanwhile.
    const StayReader stay(record);
    const StayExport job{stay, spanWithin(record, stay.info().length, options), options.anonymous, report};
    warnings += warningsAboutStay(record) + format->write(job, path, options);
    warnings.removeDuplicates();
    return warnings;
}

} // namespace pulseward
