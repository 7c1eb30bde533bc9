#include "devices/recordings/writer.h"

#include "devices/file_error.h"
#include "devices/recordings/export_job.h"
#include "devices/recordings/recording.h"

#include <QFileInfo>

#include <algorithm>
#include <filesystem>
#include <map>

namespace pulseward {
namespace {

using FormatWriter = void (*)(ExportJob&);

FormatWriter writerFor(const QString& path) {
    static const std::map<QString, FormatWriter> kWriters{
        {"hea", writeWfdb}, {"edf", writeEdf}, {"bdf", writeBdf}, {"csv", writeCsv}};
    const auto found = kWriters.find(QFileInfo(path).suffix().toLower());
    return found == kWriters.end() ? nullptr : found->second;
}

} // namespace

bool isWritableRecording(const QString& path) {
    return writerFor(path) != nullptr;
}

QStringList recordingFiles(const QString& path) {
    return writerFor(path) == writeWfdb ? QStringList{path, wfdbDataPath(path), wfdbAnnotationPath(path)}
                                        : QStringList{path};
}

void refuseIfAmong(const QString& file, const QStringList& inputs) {
    for (const QString& input : inputs) {
        std::error_code absent;
        if (std::filesystem::equivalent(input.toStdString(), file.toStdString(), absent)) {
            throw FileError(file, "it belongs to the recording that is being read; choose another name");
        }
    }
}

QStringList writeRecording(const std::function<std::unique_ptr<Source>()>& open, const QString& path,
                           const std::function<void(double share)>& progress, RecordingExtras extras) {
    const FormatWriter write = writerFor(path);
    if (write == nullptr) {
        throw FileError(path, "a recording's name must end in .hea, .edf, .bdf or .csv");
    }
    if (!QFileInfo(QFileInfo(path).path()).isDir()) {
        throw FileError(path, "cannot be written: its folder does not exist");
    }
    const auto report = [&](double share) {
        if (progress) {
            progress(share);
        }
    };
    auto source = open();
    Survey survey = surveySource(*source, [&](double share) { report(share / 2.0); });
    if (std::ranges::all_of(survey.channels, [](const ChannelSurvey& c) { return c.samples == 0; })) {
        throw FileError(path, source->info().name + " has no samples to write");
    }
    QStringList warnings = source->takeWarnings();
    source.reset();
    source = open();
    ExportJob job(*source, path, std::move(survey), std::move(extras),
                  [&](double share) { report(0.5 + share / 2.0); });
    for (const QString& file : recordingFiles(path)) {
        refuseIfAmong(file, job.extras.inputs + filesOf(*source));
    }
    write(job);
    warnings << source->takeWarnings() << job.warnings;
    warnings.removeDuplicates();
    return warnings;
}

} // namespace pulseward
