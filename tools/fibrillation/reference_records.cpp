#include "tools/fibrillation/reference_records.h"

#include "algorithms/ecg/ecg_monitor.h"
#include "algorithms/signal/ticker.h"
#include "devices/file_error.h"
#include "devices/recordings/recording.h"

#include <QFile>

namespace pulseward {
namespace {

/// The rows of a set's truth.csv that begin with this record's name.
QList<QStringList> truthOf(const QFileInfo& header, qsizetype columns) {
    QFile file(header.dir().filePath("truth.csv"));
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(file.fileName(), file.errorString());
    }
    QList<QStringList> rows;
    while (!file.atEnd()) {
        const QStringList cells = QString::fromUtf8(file.readLine()).trimmed().split(',');
        if (cells.front() == header.completeBaseName()) {
            if (cells.size() < columns) {
                throw FileError(file.fileName(), QString("A row of %1 is too short.").arg(cells.front()));
            }
            rows.append(cells);
        }
    }
    return rows;
}

std::vector<ReferenceEpisode> episodesOf(const QString& set, const QFileInfo& header, Source& source) {
    const Instant never(24h);
    std::vector<ReferenceEpisode> episodes;
    if (set == "fibrillation") {
        for (const QStringList& row : truthOf(header, 4)) {
            episodes.push_back({atSecond(row[1].toDouble()), atSecond(row[2].toDouble()), row[3] == "vfib"});
        }
    } else if (set == "icu-alarms") {
        for (const QStringList& row : truthOf(header, 3)) {
            if ((row[1] == "vfib" || row[1] == "vtach") && row[2] == "1") {
                episodes.push_back({Instant(), never, false});
            }
        }
    } else {
        for (const Annotation& annotation : readAnnotations(source)) {
            if (annotation.text == "[") {
                episodes.push_back({annotation.time, never, true});
            } else if (annotation.text == "]" && !episodes.empty()) {
                episodes.back().to = annotation.time;
            }
        }
    }
    return episodes;
}

std::vector<FibrillationLook> looksAt(Source& source) {
    Ticker ticker(source.info().channels);
    EcgMonitor ecg(source.info().channels);
    std::vector<FibrillationLook> looks;
    Delivery delivery;
    for (Instant until(10s); source.read(until, delivery); until += 10s) {
        for (const SampleBlock& block : delivery.blocks) {
            ticker.push(block);
        }
        while (const auto tick = ticker.next()) {
            ecg.process(*tick);
            if (ecg.fibrillationLook().time == tick->end) {
                looks.push_back(ecg.fibrillationLook());
            }
        }
    }
    return looks;
}

} // namespace

std::vector<ReferenceRecord> readReferenceRecords(const QDir& data) {
    std::vector<ReferenceRecord> records;
    for (const char* set : {"fibrillation", "beats", "beats-noisy", "icu-alarms"}) {
        const QFileInfoList headers =
            QDir(data.filePath(set)).entryInfoList({"*.hea"}, QDir::Files, QDir::Name);
        if (headers.empty()) {
            throw FileError(data.filePath(set), "The folder holds no records.");
        }
        for (const QFileInfo& header : headers) {
            const auto source = openRecording(header.filePath());
            records.push_back({set, episodesOf(set, header, *source), looksAt(*source)});
        }
    }
    return records;
}

} // namespace pulseward
