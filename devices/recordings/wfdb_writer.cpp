#include "devices/file_error.h"
#include "devices/recordings/export_job.h"
#include "devices/recordings/little_endian.h"
#include "devices/recordings/utc_offset.h"
#include "devices/recordings/wfdb_annotations.h"
#include "devices/text/cells.h"
#include "devices/text/output_file.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace pulseward {
namespace {

struct Signal {
    double gain = 1.0;
    double baseline = 0.0;
    int bytes = 2;
    std::optional<std::int32_t> first{};
    std::uint32_t sum = 0;
};

/// The source's own steps where the format can hold them; otherwise as many decimals as fit in 32 bits.
Signal scaleFor(const ChannelSurvey& survey) {
    if (!survey.hasValues()) {
        return {};
    }
    const double peak = std::max(-survey.lowest, survey.highest);
    if (const auto step = survey.step();
        step && isWhole(survey.lowest / *step) && peak / *step < INT32_MAX + 0.5) {
        const double gain = numberCell(1.0 / *step).toDouble();
        const double lowest = std::round(survey.lowest * gain);
        const double highest = std::round(survey.highest * gain);
        if (highest - lowest > 2.0 * INT16_MAX) {
            return {gain, 0.0, 4};
        }
        return {gain, peak * gain < INT16_MAX ? 0.0 : -std::round((lowest + highest) / 2.0), 2};
    }
    return {std::pow(10.0, std::floor(std::log10(INT32_MAX / std::max(peak, 1e-100)))), 0.0, 4};
}

/// What follows the signals in a header. The first is the one that our reader looks at.
QStringList comments(const ExportJob& job) {
    // WFDB's own reader takes lines of 255 bytes at most.
    constexpr int kLongestValueBytes = 200;
    QStringList lines;
    const auto add = [&](const QString& tag, const QString& value) {
        const QString text = value.simplified().removeIf([](QChar c) { return c < u' '; });
        if (!text.isEmpty()) {
            lines << "# <" + tag + ">: " + QString::fromUtf8(utf8Within(text, kLongestValueBytes));
        }
    };
    const RecordedPerson& person = job.extras.person;
    add("time zone", utcOffsetText(job.info().start));
    add("age", person.physique.ageYears ? QString::number(*person.physique.ageYears) : "");
    add("sex", person.physique.sex ? (person.physique.sex == Sex::Female ? "F" : "M") : "");
    add("id", person.id);
    add("name", person.name);
    add("born", person.birthDate.toString(Qt::ISODate));
    return lines;
}

QByteArray headerText(const ExportJob& job, const QString& name, const Framing& framing,
                      const std::vector<Signal>& signalList, int bytes) {
    QStringList lines{QString("%1 %2 %3 %4")
                          .arg(name)
                          .arg(signalList.size())
                          .arg(QString(numberCell(framing.rateHz)))
                          .arg(framing.frames)};
    if (const QDateTime& start = job.info().start; start.isValid()) {
        lines[0] +=
            start.toString(start.time().msec() == 0 ? " HH:mm:ss dd/MM/yyyy" : " HH:mm:ss.zzz dd/MM/yyyy");
    }
    for (std::size_t i = 0; i < signalList.size(); ++i) {
        const Signal& signal = signalList[i];
        const Channel& channel = job.info().channels[i];
        // To WFDB, no unit would mean mV.
        const QString unit = channel.unit.empty()
                                 ? "NU"
                                 : asciiSpelling(QString::fromStdString(channel.unit)).replace(' ', '_');
        const QString format = QString::number(8 * bytes) +
                               (framing.samples[i] > 1 ? QString("x%1").arg(framing.samples[i]) : "");
        lines << QStringList{name + ".dat",
                             format,
                             numberCell(signal.gain) + '(' + numberCell(signal.baseline) + ")/" + unit,
                             QString::number(8 * bytes),
                             "0",
                             QString::number(signal.first.value_or(0)),
                             QString::number(static_cast<std::int16_t>(signal.sum)),
                             "0",
                             QString::fromStdString(channel.name).simplified()}
                     .join(' ');
    }
    lines << comments(job);
    return (lines.join('\n') + '\n').toUtf8();
}

void writeSamples(ExportJob& job, OutputFile& file, const Framing& framing, std::vector<Signal>& signalList,
                  int bytes) {
    const std::int32_t invalid = INT32_MIN >> (32 - 8 * bytes);
    QByteArray frame;
    for (std::int64_t n = 0; n < framing.frames; ++n) {
        frame.resize(0);
        for (std::size_t i = 0; i < signalList.size(); ++i) {
            Signal& signal = signalList[i];
            for (std::int64_t k = 0; k < framing.samples[i]; ++k) {
                const double value = job.next(i);
                const auto stored =
                    isMissing(value)
                        ? invalid
                        : static_cast<std::int32_t>(std::round(value * signal.gain) + signal.baseline);
                signal.first = signal.first.value_or(stored);
                signal.sum += static_cast<std::uint32_t>(stored);
                appendInteger(frame, stored, bytes);
            }
        }
        file.write(frame);
    }
}

} // namespace

QString wfdbDataPath(const QString& headerPath) {
    const QFileInfo header(headerPath);
    // A header cannot name a file that has a space in its name.
    const QString name = header.completeBaseName().replace(QRegularExpression("[\\s#]"), "_");
    return headerPath.chopped(header.fileName().size()) + name + ".dat";
}

QString wfdbAnnotationPath(const QString& headerPath) {
    return headerPath.chopped(3) + "atr";
}

void writeWfdb(ExportJob& job) {
    const QFileInfo target(job.path);
    const QString dataPath = wfdbDataPath(job.path);
    const QString annotationPath = wfdbAnnotationPath(job.path);
    const QString name = QFileInfo(dataPath).completeBaseName();
    if (name.isEmpty() ||
        (name != target.completeBaseName() && QFileInfo::exists(dataPath) && !target.exists())) {
        throw FileError(job.path, "choose a name of letters, digits and underscores");
    }

    const Framing framing = job.framing();
    std::vector<Signal> signalList(job.survey.channels.size());
    std::ranges::transform(job.survey.channels, signalList.begin(), scaleFor);
    const int bytes = std::ranges::max(signalList, {}, &Signal::bytes).bytes;

    OutputFile header(job.path);
    OutputFile data(dataPath);
    writeSamples(job, data, framing, signalList, bytes);
    header.write(headerText(job, name, framing, signalList, bytes));
    header.flush();
    data.flush();
    if (!job.annotations().empty()) {
        // Labels fall on samples of the fastest channel; beside slow ones they keep their milliseconds.
        const double fastestHz = std::ranges::max(job.info().channels, {}, &Channel::rateHz).rateHz;
        OutputFile labels(annotationPath);
        labels.write(encodeWfdbAnnotations(job.annotations(), fastestHz < 100.0 ? 1000.0 : fastestHz));
        labels.commit();
    } else if (QFileInfo::exists(annotationPath)) {
        job.warn(annotationPath + " is from before, and will be read as this record's annotations");
    }
    data.commit();
    header.commit();
}

} // namespace pulseward
