#include "devices/recordings/writer.h"

#include "devices/file_error.h"
#include "devices/recordings/export_job.h"

#include <QFileInfo>

#include <algorithm>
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

QStringList writeRecording(const std::function<std::unique_ptr<Source>()>& open, const QString& path,
                           const std::function<void(double share)>& progress) {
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
    ExportJob job(*source, path, std::move(survey), [&](double share) { report(0.5 + share / 2.0); });
    job.refuseIfInput(path);
    write(job);
    warnings << source->takeWarnings() << job.warnings;
    warnings.removeDuplicates();
    return warnings;
}

} // namespace pulseward
