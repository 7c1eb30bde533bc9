#include "devices/recordings/edf_header.h"

#include "devices/file_error.h"
#include "devices/recordings/edf_format.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/utc_offset.h"
#include "devices/text/text_file.h"

#include <QRegularExpression>

#include <cmath>

namespace pulseward {
namespace {

/// Each field is stored for all `count` items before the next field.
std::vector<edf::Fields> readFields(QFile& file, const std::array<int, 10>& widths, qint64 count) {
    if (file.bytesAvailable() < count * edf::kBlockBytes) {
        throw FileError(file.fileName(),
                        file.size() == 0 ? "it is empty" : "it is cut off inside its header");
    }
    std::vector<edf::Fields> items(static_cast<std::size_t>(count));
    for (std::size_t field = 0; field < widths.size(); ++field) {
        for (edf::Fields& item : items) {
            item[field] = file.read(widths[field]).replace('\0', ' ').trimmed();
        }
    }
    return items;
}

double number(const QFile& file, QByteArray field, const QString& what, double lowest = -1e100,
              double highest = 1e100) {
    bool valid = false;
    const double value = field.replace(',', '.').toDouble(&valid);
    if (!valid || !(value >= lowest && value <= highest)) {
        throw FileError(
            file.fileName(),
            QString("its header is damaged: %1 cannot be \"%2\"").arg(what, QString::fromLatin1(field)));
    }
    return value;
}

QDateTime parseEdfStart(const edf::Fields& fields) {
    static const QRegularExpression kStart(R"(^(\d\d)\D(\d\d)\D(\d\d|yy) (\d\d)\D(\d\d)\D(\d\d)$)");
    static const QRegularExpression kFullDate(R"(^Startdate (?:X X X Pulseward )?(\d\d)-(\w{3})-(\d{4}))");
    const auto start = kStart.match(QString::fromLatin1(fields[edf::Date] + ' ' + fields[edf::Time]));
    const auto part = [&](int i) { return start.captured(i).toInt(); };
    QDate date(edf::kFirstYear + (part(3) + 100 - edf::kFirstYear % 100) % 100, part(2), part(1));
    if (const auto full = kFullDate.match(QString::fromLatin1(fields[edf::Recording])); full.hasMatch()) {
        const auto month =
            QString("JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC").indexOf(full.captured(2).toUpper());
        date = month < 0 ? date
                         : QDate(full.captured(3).toInt(), static_cast<int>(month / 3) + 1,
                                 full.captured(1).toInt());
    } else if (fields[edf::Recording].startsWith("Startdate X")) {
        return {};
    }
    const QTime time(part(4), part(5), part(6));
    return start.hasMatch() && time.isValid()
               ? withUtcOffset(date, time, QString::fromLatin1(fields[edf::Recording]))
               : QDateTime();
}

void addSignal(EdfHeader& header, const QFile& file, const edf::Fields& fields, QStringList& warnings) {
    EdfSignal signal;
    signal.label = decodeText(fields[edf::Label].toStdString());
    const auto field = [&](edf::SignalField which, const char* what) {
        return number(file, fields[which], what + signal.label);
    };
    signal.offset = header.recordBytes;
    signal.samples = static_cast<qsizetype>(number(
        file, fields[edf::Samples], "the number of samples of " + signal.label, 1, kMostSamplesPerFrame));
    header.recordBytes += signal.samples * header.sampleBytes;
    if (signal.label == "EDF Annotations" || signal.label == "BDF Annotations") {
        header.annotationSignals.push_back(signal);
        return;
    }
    signal.unit = decodeText(fields[edf::Unit].toStdString());
    signal.physicalMin = field(edf::PhysicalMin, "the physical minimum of ");
    signal.digitalMin = field(edf::DigitalMin, "the digital minimum of ");
    signal.step = (field(edf::PhysicalMax, "the physical maximum of ") - signal.physicalMin) /
                  (field(edf::DigitalMax, "the digital maximum of ") - signal.digitalMin);
    if (!std::isnormal(signal.step)) {
        warnings << QString("%1: %2 has no scale, because its minimum and maximum are equal; it is left out")
                        .arg(file.fileName(), signal.label);
        return;
    }
    signal.minimumIsMissing = fields[edf::Transducer] == edf::kMissingNotice;
    header.waveforms.push_back(signal);
}

void checkSize(EdfHeader& header, const QFile& file, QStringList& warnings) {
    if (header.recordBytes > kMostSamplesPerFrame * header.sampleBytes) {
        throw FileError(file.fileName(), "a data record has more than 4 million samples");
    }
    const qint64 dataBytes = file.size() - header.headerBytes;
    const qint64 found = dataBytes / header.recordBytes;
    if (found < header.records) {
        throw FileError(
            file.fileName(),
            QString("it is cut off: it holds %1 of its %2 data records").arg(found).arg(header.records));
    }
    if (header.records <= 0 && dataBytes > 0) {
        header.records = found;
        warnings << QString("%1: it was not closed properly; its %2 whole data records are read")
                        .arg(file.fileName(), QString::number(found));
    } else if (dataBytes > std::max<qint64>(header.records, 0) * header.recordBytes) {
        warnings << file.fileName() + ": the bytes after its last data record are left out";
    }
    header.records = std::max<qint64>(header.records, 0);
}

} // namespace

EdfHeader readEdfHeader(QFile& file, QStringList& warnings) {
    const QByteArray version = file.peek(edf::kFileWidths[edf::Version]);
    const bool isBdf = version == edf::kBdfVersion;
    if (!isBdf && !version.isEmpty() && version.trimmed() != "0") {
        throw FileError(file.fileName(), "it is not an EDF or BDF file");
    }
    const edf::Fields fields = readFields(file, edf::kFileWidths, 1).front();
    EdfHeader header;
    header.sampleBytes = isBdf ? 3 : 2;
    header.discontinuous = fields[edf::Variant].mid(1).startsWith("DF+D");
    header.start = parseEdfStart(fields);
    header.records =
        static_cast<qint64>(number(file, fields[edf::Records], "the number of data records", -1, 1e8));
    header.recordS =
        number(file, fields[edf::RecordLength], "the length of a data record", 0, kLongestRecordingS);
    const auto count = static_cast<qint64>(
        number(file, fields[edf::SignalCount], "the number of signals", 1, kMostChannels));
    header.headerBytes = (count + 1) * edf::kBlockBytes;
    if (fields[edf::HeaderBytes].toLongLong() != header.headerBytes) {
        warnings << file.fileName() + ": its header states its own size wrongly";
    }
    for (const edf::Fields& signal : readFields(file, edf::kSignalWidths, count)) {
        addSignal(header, file, signal, warnings);
    }
    if (header.recordS == 0.0 && !header.waveforms.empty()) {
        throw FileError(file.fileName(), "its header is damaged: a data record cannot last 0 s");
    }
    checkSize(header, file, warnings);
    return header;
}

} // namespace pulseward
