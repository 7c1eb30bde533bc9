#include "devices/file_error.h"
#include "devices/recordings/edf_format.h"
#include "devices/recordings/edf_patient.h"
#include "devices/recordings/edf_scale.h"
#include "devices/recordings/export_job.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/little_endian.h"
#include "devices/recordings/utc_offset.h"
#include "devices/text/cells.h"
#include "devices/text/output_file.h"

#include <QLocale>

#include <algorithm>
#include <numeric>

namespace pulseward {
namespace {

constexpr int kLongestTextBytes = 512;
/// Room in each data record for its start time, and for the annotation that ends the last.
constexpr int kTimekeepingBytes = 60;

/// A data record's length must be spelled exactly in 8 characters. Among those that can be, this prefers one
/// that divides the recording evenly, and then one near 1 s.
std::int64_t framesPerRecord(const Framing& framing) {
    constexpr double kLongestRecordS = 30.0;
    const auto frameSize =
        std::max<std::int64_t>(1, std::reduce(framing.samples.begin(), framing.samples.end()));
    const auto most = std::min(static_cast<std::int64_t>(kLongestRecordS * framing.rateHz),
                               kMostSamplesPerFrame / 2 / frameSize);
    const auto cost = [&](std::int64_t frames) {
        const double length = static_cast<double>(frames) / framing.rateHz;
        const double error = std::abs(edfNumber(length).toDouble() / length - 1.0);
        return std::tuple(std::max(error, 1e-12), length < 0.1, framing.frames % frames != 0,
                          std::abs(std::log(length)));
    };
    std::int64_t best = 1;
    auto bestCost = cost(best);
    for (std::int64_t frames = 2; frames <= most; ++frames) {
        if (const auto candidate = cost(frames); candidate < bestCost) {
            best = frames;
            bestCost = candidate;
        }
    }
    return best;
}

QByteArray decimal(double second) {
    return QByteArray::number(std::round(second * 1e7) / 1e7 + 0.0, 'f', QLocale::FloatingPointShortest);
}

QByteArray joinFields(const std::vector<edf::Fields>& items, const std::array<int, 10>& widths) {
    QByteArray bytes;
    for (std::size_t field = 0; field < widths.size(); ++field) {
        for (const edf::Fields& item : items) {
            bytes += item[field].leftJustified(widths[field], ' ', true);
        }
    }
    return bytes;
}

class EdfWriter {
public:
    EdfWriter(ExportJob& job, int sampleBytes)
        : job_(job), sampleBytes_(sampleBytes), family_(sampleBytes == 2 ? "EDF" : "BDF"),
          patient_(edfPatient(job.extras.person)) {
        const Framing framing = job.framing();
        const std::int64_t frames = framesPerRecord(framing);
        recordS_ = edfNumber(static_cast<double>(frames) / framing.rateHz).toDouble();
        records_ = (framing.frames + frames - 1) / frames;
        if (records_ > 99'999'999) {
            throw FileError(job.path, "the recording is too long for this format");
        }
        originS_ = job.info().start.isValid() ? job.info().start.time().msec() / 1000.0 : 0.0;
        for (const QString& text : patient_.exactly) {
            addAnnotation({Instant(), {}, text});
        }
        for (const Annotation& annotation : job.annotations()) {
            addAnnotation(annotation);
        }
        for (std::size_t i = 0; i < framing.samples.size(); ++i) {
            addChannel(i, frames * framing.samples[i]);
        }
        // Each record takes notes until the next does not fit, and so holds at least its share.
        qsizetype total = 0;
        qsizetype longest = 0;
        for (const QByteArray& note : notes_) {
            total += note.size();
            longest = std::max(longest, note.size());
        }
        noteRoom_ = std::min(total, total / records_ + 1 + longest);
        noteSamples_ = (kTimekeepingBytes + noteRoom_) / sampleBytes_ + 1;
    }

    void write() {
        OutputFile file(job_.path);
        file.write(header());
        auto note = notes_.cbegin();
        for (std::int64_t n = 0; n < records_; ++n) {
            QByteArray record;
            for (std::size_t i = 0; i < scales_.size(); ++i) {
                for (std::int64_t k = 0; k < samples_[i]; ++k) {
                    appendInteger(record, scales_[i].encode(job_.next(i)), sampleBytes_);
                }
            }
            QByteArray notes = encode({atSecond(static_cast<double>(n) * recordS_), {}, {}});
            for (qsizetype room = noteRoom_; note != notes_.cend() && note->size() <= room; ++note) {
                room -= note->size();
                notes += *note;
            }
            if (padded_ && n + 1 == records_) {
                notes += encode({Instant(job_.survey.duration), {}, edf::kEndText});
            }
            file.write(record.append(notes.leftJustified(noteSamples_ * sampleBytes_, '\0')));
        }
        file.commit();
    }

private:
    void addAnnotation(const Annotation& annotation) {
        for (const QString& piece : piecesWithin(annotation.text, kLongestTextBytes)) {
            notes_ << encode({annotation.time, annotation.duration, piece});
        }
    }

    void addChannel(std::size_t index, std::int64_t samples) {
        const Channel& channel = job_.info().channels[index];
        const ChannelSurvey& survey = job_.survey.channels[index];
        const QString name = QString::fromStdString(channel.name);
        const bool padded = survey.samples < records_ * samples;
        const double rateHz = static_cast<double>(samples) / recordS_;
        padded_ = padded_ || padded;
        samples_.push_back(samples);
        const EdfScale& scale = scales_.emplace_back(survey, 8 * sampleBytes_, padded || survey.missing > 0);

        const auto finest = survey.step() ? survey.step() : channel.resolution;
        if (survey.hasValues() && finest && scale.step() > 1.01 * *finest) {
            job_.warn(QString("%1 is rounded to steps of %2; %3 keeps finer ones")
                          .arg(name, QString::number(scale.step(), 'g', 3),
                               sampleBytes_ == 2 ? ".bdf or .hea" : ".hea"));
        }
        if (asciiSpelling(name) != name || name.size() > edf::kSignalWidths[edf::Label] ||
            asciiSpelling(QString::fromStdString(channel.unit)).size() > edf::kSignalWidths[edf::Unit]) {
            job_.warn("the name or unit of " + name + " is changed to fit 16 and 8 plain characters");
        }
        for (const Gap& gap : survey.gaps) {
            notes_ << encode({atSecond(static_cast<double>(gap.first) / rateHz),
                              Duration(static_cast<double>(gap.samples) / rateHz), edf::kGapPrefix + name});
        }
        if (survey.gaps.size() == kMostListedGaps) {
            job_.warn(QString("only the first %1 gaps in %2 are annotated")
                          .arg(QString::number(kMostListedGaps), name));
        }
    }

    QByteArray encode(const Annotation& annotation) const {
        const double onset = seconds(annotation.time) + originS_;
        QByteArray bytes = (onset < 0.0 ? '-' : '+') + decimal(std::abs(onset));
        if (annotation.duration > 0s) {
            bytes += edf::kOnsetEnd + decimal(seconds(annotation.duration));
        }
        const QString text = annotation.text.simplified().removeIf([](QChar c) { return c < u' '; });
        return bytes + edf::kTextEnd + utf8Within(text, kLongestTextBytes) + edf::kTextEnd + '\0';
    }

    QByteArray header() const {
        const auto whole = [](auto value) { return QByteArray::number(static_cast<qint64>(value)); };
        const auto plain = [](const std::string& text) {
            return asciiSpelling(QString::fromStdString(text)).toLatin1();
        };
        std::vector<edf::Fields> signalList;
        for (std::size_t i = 0; i < scales_.size(); ++i) {
            const EdfScale& scale = scales_[i];
            signalList.push_back({plain(job_.info().channels[i].name),
                                  scale.marksMissing() ? edf::kMissingNotice : "",
                                  plain(job_.info().channels[i].unit), edfNumber(scale.physicalMin()),
                                  edfNumber(scale.physicalMax()), whole(scale.digitalMin()),
                                  whole(scale.digitalMax()), "", whole(samples_[i]), ""});
        }
        const int half = 1 << (8 * sampleBytes_ - 1);
        signalList.push_back({family_ + " Annotations", "", "", "-1", "1", whole(-half), whole(half - 1), "",
                              whole(noteSamples_), ""});

        const QDateTime& start = job_.info().start;
        const auto spelled = [&](const char* format) {
            return QLocale::c().toString(start, format).toUpper().toLatin1();
        };
        // Other programs refuse a year that two digits cannot hold, so that date goes where they allow any
        // text.
        const int year = start.date().year();
        const bool dateFits = start.isValid() && year >= edf::kFirstYear && year < edf::kFirstYear + 100;
        const QByteArray date = spelled("dd-MMM-yyyy");
        const QByteArray recording = "Startdate " + (dateFits ? date : "X") + " X X Pulseward " +
                                     (dateFits ? "" : date) + ' ' + utcOffsetText(start).toLatin1();
        const edf::Fields file{sampleBytes_ == 2 ? "0" : edf::kBdfVersion,
                               patient_.field,
                               recording.simplified(),
                               dateFits ? spelled("dd.MM.yy") : "01.01.85",
                               start.isValid() ? spelled("HH.mm.ss") : "00.00.00",
                               whole((signalList.size() + 1) * edf::kBlockBytes),
                               family_ + "+C",
                               whole(records_),
                               edfNumber(recordS_),
                               whole(signalList.size())};
        return joinFields({file}, edf::kFileWidths) + joinFields(signalList, edf::kSignalWidths);
    }

    ExportJob& job_;
    int sampleBytes_;
    QByteArray family_;
    EdfPatient patient_;
    double recordS_ = 0.0;
    std::int64_t records_ = 0;
    /// The fraction of a second that the header's start time leaves out.
    double originS_ = 0.0;
    bool padded_ = false;
    std::vector<std::int64_t> samples_;
    std::vector<EdfScale> scales_;
    QByteArrayList notes_;
    qsizetype noteRoom_ = 0;
    qsizetype noteSamples_ = 0;
};

} // namespace

void writeEdf(ExportJob& job) {
    EdfWriter(job, 2).write();
}

void writeBdf(ExportJob& job) {
    EdfWriter(job, 3).write();
}

} // namespace pulseward
