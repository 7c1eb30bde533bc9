#include "devices/recordings/edf_decoder.h"

#include "devices/file_error.h"
#include "devices/recordings/edf_format.h"
#include "devices/recordings/edf_header.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/little_endian.h"
#include "devices/text/cells.h"
#include "devices/text/text_file.h"

#include <algorithm>

namespace pulseward {
namespace {

class EdfDecoder : public Decoder {
public:
    explicit EdfDecoder(const QString& path) : file_(path) {
        files << path;
        openForReading(file_);
        header_ = readEdfHeader(file_, warnings);
        for (const EdfSignal& signal : header_.waveforms) {
            // Rounded, so that 257 samples in 2.056 s are exactly 125 Hz.
            const double rateHz =
                numberCell(static_cast<double>(signal.samples) / header_.recordS, 14).toDouble();
            info.channels.push_back(
                namedChannel(signal.label.toStdString(), signal.unit.toStdString(), rateHz));
            info.channels.back().resolution = std::abs(signal.step);
            marksMissing_ = marksMissing_ || signal.minimumIsMissing;
        }
        yielded_.resize(info.channels.size());
        info.duration = 0s;
        if (header_.records > 0) {
            findStartAndEnd();
        }
    }

    bool decodeMore(SampleLists& samples) override {
        if (nextRecord_ == header_.records) {
            return false;
        }
        if (!onsetS_) {
            record_ = readRecord(nextRecord_);
            onsetS_ = onsetOf(nextRecord_, record_);
            if (*onsetS_ < reachedS_ - kOverlapSlack * header_.recordS ||
                *onsetS_ > reachedS_ + kLongestGapS || *onsetS_ > seconds(*info.duration)) {
                throw FileError(
                    file_.fileName(),
                    QString("data record %1 starts at %2 s, which does not follow on from the one before")
                        .arg(nextRecord_ + 1)
                        .arg(*onsetS_));
            }
        }
        // A gap is filled a record's length at a time.
        reachedS_ = std::min(*onsetS_, reachedS_ + header_.recordS);
        const bool inGap = reachedS_ < *onsetS_;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const std::int64_t gap =
                std::max<std::int64_t>(0, std::llround(reachedS_ * info.channels[i].rateHz) - yielded_[i]);
            samples[i].insert(samples[i].end(), static_cast<std::size_t>(gap), kMissing);
            yielded_[i] += gap;
            if (!inGap) {
                appendSamples(i, samples[i]);
            }
        }
        if (!inGap) {
            reachedS_ += header_.recordS;
            onsetS_.reset();
            ++nextRecord_;
        }
        return true;
    }

    std::vector<Annotation> readAnnotations() override {
        std::vector<Annotation> all;
        for (qint64 i = 0; i < header_.records && !header_.annotationSignals.empty(); ++i) {
            for (Annotation& annotation : annotationsIn(readRecord(i))) {
                const bool aboutGap =
                    annotation.text == edf::kEndText || annotation.text.startsWith(edf::kGapPrefix);
                if (!annotation.text.isEmpty() && !(marksMissing_ && aboutGap)) {
                    all.push_back(std::move(annotation));
                }
            }
            if (all.size() > kMostAnnotations) {
                throw FileError(file_.fileName(), "it has more than 5 million annotations");
            }
        }
        if (std::exchange(sawBadAnnotation_, false)) {
            warnings << file_.fileName() + ": some annotations are damaged and are left out";
        }
        return all;
    }

private:
    /// Recorders round a data record's start time; this share of a record is put down to that.
    static constexpr double kOverlapSlack = 0.01;

    void findStartAndEnd() {
        const auto first = annotationsIn(readRecord(0));
        originS_ = first.empty() || !first[0].text.isEmpty() ? 0.0 : seconds(first[0].time);
        info.start = header_.start.addMSecs(std::llround(1000.0 * originS_));
        const QByteArray last = readRecord(header_.records - 1);
        const double lastOnsetS = onsetOf(header_.records - 1, last);
        info.duration = Duration(std::max(0.0, lastOnsetS) + header_.recordS);
        for (const Annotation& annotation : annotationsIn(last)) {
            if (marksMissing_ && annotation.text == edf::kEndText && seconds(annotation.time) > lastOnsetS) {
                info.duration = std::min(*info.duration, annotation.time.time_since_epoch());
                endsEarly_ = true;
            }
        }
    }

    QByteArray readRecord(qint64 index) {
        file_.seek(header_.headerBytes + index * header_.recordBytes);
        QByteArray bytes = file_.read(header_.recordBytes);
        if (bytes.size() != header_.recordBytes) {
            throw FileError(file_.fileName(),
                            QString("data record %1 is cut off or cannot be read").arg(index + 1));
        }
        return bytes;
    }

    double onsetOf(qint64 index, const QByteArray& record) {
        if (!header_.discontinuous || header_.waveforms.empty()) {
            return static_cast<double>(index) * header_.recordS;
        }
        const auto annotations = annotationsIn(record);
        if (annotations.empty() || !annotations[0].text.isEmpty()) {
            throw FileError(file_.fileName(),
                            QString("data record %1 does not say when it starts").arg(index + 1));
        }
        return seconds(annotations[0].time);
    }

    /// The first has no text, and gives the record's own start.
    std::vector<Annotation> annotationsIn(const QByteArray& record) {
        std::vector<Annotation> found;
        for (const EdfSignal& signal : header_.annotationSignals) {
            QByteArray bytes = record.mid(signal.offset, signal.samples * header_.sampleBytes);
            while (bytes.endsWith('\0')) {
                bytes.chop(1);
            }
            for (const QByteArray& list : bytes.split('\0')) {
                const QByteArrayList parts = list.split(edf::kTextEnd);
                const QByteArrayList timing = parts[0].split(edf::kOnsetEnd);
                bool valid = false;
                const double onset = timing[0].toDouble(&valid);
                const double length = timing.value(1).toDouble();
                if (!valid || !(std::abs(onset) + std::abs(length) <= kLongestRecordingS)) {
                    sawBadAnnotation_ = sawBadAnnotation_ || !list.isEmpty();
                    continue;
                }
                for (qsizetype i = 1; i + 1 < parts.size(); ++i) {
                    found.push_back(
                        {atSecond(onset - originS_), Duration(length), decodeText(parts[i].toStdString())});
                }
            }
        }
        return found;
    }

    void appendSamples(std::size_t channel, std::vector<double>& list) {
        const EdfSignal& signal = header_.waveforms[channel];
        std::int64_t count = signal.samples;
        if (endsEarly_) {
            // The end is written to 7 decimals.
            const std::int64_t total =
                samplesBefore(Instant(*info.duration - Duration(1e-7)), info.channels[channel].rateHz);
            count = std::clamp<std::int64_t>(total - yielded_[channel], 0, count);
        }
        for (std::int64_t i = 0; i < count; ++i) {
            const char* bytes = record_.constData() + signal.offset + i * header_.sampleBytes;
            const double steps = readSigned(bytes, header_.sampleBytes) - signal.digitalMin;
            list.push_back(signal.minimumIsMissing && steps == 0.0
                               ? kMissing
                               : signal.physicalMin + steps * signal.step);
        }
        yielded_[channel] += count;
    }

    QFile file_;
    EdfHeader header_;
    double originS_ = 0.0;
    bool marksMissing_ = false;
    bool endsEarly_ = false;
    bool sawBadAnnotation_ = false;

    qint64 nextRecord_ = 0;
    QByteArray record_;
    /// Set while `record_` waits for the gap before it to be filled.
    std::optional<double> onsetS_;
    double reachedS_ = 0.0;
    std::vector<std::int64_t> yielded_;
};

} // namespace

std::unique_ptr<Decoder> openEdf(const QString& path) {
    return std::make_unique<EdfDecoder>(path);
}

} // namespace pulseward
