#include "models/review/record_request.h"

#include "devices/file_error.h"
#include "devices/recordings/cuff_file.h"
#include "models/storage/records.h"

#include <QDir>
#include <QFileInfo>

namespace pulseward {
namespace {

bool isCuffFile(const QString& path) {
    const bool isText =
        QStringList{"csv", "tsv", "txt"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
    return path.endsWith(".cuff.csv", Qt::CaseInsensitive) || (isText && hasCuffColumns(path));
}

QString recordOf(const QString& path) {
    const QFileInfo file(path);
    const QString header = file.dir().filePath(file.completeBaseName() + ".hea");
    const bool isPart = QStringList{"dat", "mat", "atr"}.contains(file.suffix(), Qt::CaseInsensitive);
    return isPart && QFileInfo::exists(header) ? header : path;
}

} // namespace

bool RecordRequest::needsAnalysis() const {
    return !isStay(path) || !options.cuffReadings.empty() || !options.recording.ignored.isEmpty() ||
           !options.recording.mappings.empty();
}

RecordRequest requestFor(const QStringList& files, const std::optional<RecordRequest>& shown) {
    QStringList records;
    QStringList cuffFiles;
    for (const QString& file : files) {
        (isCuffFile(file) ? cuffFiles : records) << recordOf(file);
    }
    records.removeDuplicates();
    if (records.size() > 1 || cuffFiles.size() > 1) {
        throw FileError(records.size() > 1 ? records[1] : cuffFiles[1],
                        "only one record and one cuff file can be opened at a time");
    }
    if (records.isEmpty() && !shown) {
        throw FileError(cuffFiles.value(0), "it holds cuff readings; open it together with its recording");
    }
    RecordRequest request = records.isEmpty() ? *shown : RecordRequest{records[0]};
    if (!cuffFiles.isEmpty()) {
        request.warnings.clear();
        request.options.cuffReadings = readCuffFile(
            cuffFiles[0], [&] { return openRecord(request.path, request.options.recording)->info(); },
            &request.warnings);
    }
    return request;
}

} // namespace pulseward
