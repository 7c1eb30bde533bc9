#include "devices/recordings/wfdb_header.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/utc_offset.h"
#include "devices/text/cells.h"
#include "devices/text/text_file.h"
#include "devices/text/written_date.h"

#include <QDir>
#include <QRegularExpression>

#include <cmath>

namespace pulseward {
namespace {

// What the format assumes where a header is silent.
constexpr double kDefaultRateHz = 250.0;
constexpr double kDefaultGain = 200.0;

constexpr std::int64_t kMostSegments = 1'000'000;
constexpr std::int64_t kMostFrames = std::int64_t{1} << 42;
constexpr std::int64_t kLargestSkewSamples = 1 << 16;

QDateTime parseStart(const QString& time, const QString& date, const QString& comment) {
    const QStringList clock = time.split(':');
    const auto day = parseDate(date);
    double second = 0.0;
    for (const QString& part : clock) {
        second =
            60.0 * second + parseNumber(QString(part).replace(',', '.').toStdString(), '.').value_or(NAN);
    }
    if (!day || !(second >= 0.0 && second < 86'400.0)) {
        return {};
    }
    return withUtcOffset(day->dayFirst, QTime::fromMSecsSinceStartOfDay(qRound(1000.0 * second)), comment);
}

class HeaderParser {
public:
    explicit HeaderParser(const QString& path) : path_(path), lines_(path) {}

    WfdbHeader parse() {
        if (!nextLine()) {
            throw FileError(path_, "the header is empty");
        }
        WfdbHeader header;
        header.path = path_;
        const QString segmentCount = fields_[0].section('/', 1);
        const bool segmented = !segmentCount.isEmpty();
        const auto signalCount = integer(fields_.value(1), "the number of signals", 0, kMostChannels);
        const auto count =
            segmented ? integer(segmentCount, "the number of segments", 1, kMostSegments) : signalCount;
        header.frameRateHz =
            fields_.size() > 2 ? real(fields_[2].section('/', 0, 0), "the rate") : kDefaultRateHz;
        if (header.frameRateHz <= 0.0) {
            fail("the rate must be above 0");
        }
        if (const auto frames = integer(fields_.value(3, "0"), "the length", 0, kMostFrames); frames > 0) {
            header.frames = frames;
        }
        const QStringList recordLine = fields_;

        std::int64_t frameSize = 0;
        for (std::int64_t i = 0; i < count; ++i) {
            if (!nextLine()) {
                throw FileError(path_, QString("it is cut off: it describes %1 of its %2 %3")
                                           .arg(i)
                                           .arg(count)
                                           .arg(segmented ? "segments" : "signals"));
            }
            if (segmented) {
                header.segments.push_back(
                    {fields_[0] == "~" ? QString() : siblingFile(path_, fields_[0] + ".hea"),
                     integer(fields_.value(1), "the length", 0, kMostFrames)});
                continue;
            }
            header.signalList.push_back(parseSignal(i));
            frameSize += header.signalList.back().samplesPerFrame;
            if (frameSize > kMostSamplesPerFrame) {
                fail("a frame has more than 4 million samples");
            }
        }
        std::string comment;
        while (lines_.next(comment) && comment.find_first_not_of(" \t") == std::string::npos) {
        }
        header.start = parseStart(recordLine.value(4), recordLine.value(5),
                                  QString::fromStdString(comment).simplified().toUpper());
        return header;
    }

private:
    bool nextLine() {
        for (std::string line; lines_.next(line);) {
            const QString text = QString::fromStdString(line).simplified();
            if (!text.isEmpty() && !text.startsWith('#')) {
                fields_ = text.split(' ');
                return true;
            }
        }
        return false;
    }

    [[noreturn]] void fail(const QString& cause) const {
        throw FileError(path_, QString("line %1: ").arg(lines_.lineNumber()) + cause);
    }

    std::int64_t integer(const QString& text, const char* what, std::int64_t lowest,
                         std::int64_t highest) const {
        bool valid = false;
        const std::int64_t value = text.toLongLong(&valid);
        if (!valid || value < lowest || value > highest) {
            fail(QString("%1 must be a whole number from %2 to %3, not \"%4\"")
                     .arg(what)
                     .arg(lowest)
                     .arg(highest)
                     .arg(text.left(40)));
        }
        return value;
    }

    std::int32_t integer32(const QString& text, const char* what, std::int32_t fallback) const {
        return text.isEmpty() ? fallback
                              : static_cast<std::int32_t>(integer(text, what, INT32_MIN, INT32_MAX));
    }

    double real(const QString& text, const char* what) const {
        if (text.contains(',') && isAmbiguousNumber(text.toStdString())) {
            fail(QString("%1 \"%2\" could be a fraction or thousands; use a decimal point").arg(what, text));
        }
        bool valid = false;
        const double value = QString(text).replace(',', '.').toDouble(&valid);
        if (!valid || !std::isfinite(value)) {
            fail(QString("%1 must be a number, not \"%2\"").arg(what, text.left(40)));
        }
        return value;
    }

    WfdbSignal parseSignal(std::int64_t index) const {
        static const QRegularExpression kFormat(R"(^(\d+)(?:[xX](\d+))?(?::(\d+))?(?:\+(\d+))?$)");
        static const QRegularExpression kGain(R"(^([^(/]*)(?:\((.*?)\))?(?:/(.*))?$)");
        const auto format = kFormat.match(fields_.value(1));
        const auto gain = kGain.match(fields_.value(2, "0"));
        if (!format.hasMatch() || !gain.hasMatch()) {
            fail("a signal needs a file name, a format and a gain, as in \"name.dat 16 200/mV\"");
        }
        WfdbSignal signal;
        signal.format = integer32(format.captured(1), "the format", 0);
        signal.file = signal.format == 0 || fields_[0] == "~" ? QString() : siblingFile(path_, fields_[0]);
        signal.samplesPerFrame = std::max(1, integer32(format.captured(2), "the samples per frame", 1));
        signal.skew = integer32(format.captured(3), "the skew", 0);
        if (std::int64_t{signal.skew} * signal.samplesPerFrame > kLargestSkewSamples) {
            fail(QString("the skew is more than %1 samples").arg(kLargestSkewSamples));
        }
        signal.offset = integer32(format.captured(4), "the byte offset", 0);
        signal.gain = real(gain.captured(1), "the gain");
        signal.gain = signal.gain == 0.0 ? kDefaultGain : signal.gain;
        if (!std::isfinite(0x1p40 / signal.gain)) {
            fail("the gain is too small");
        }
        const std::int32_t zero = integer32(fields_.value(4), "the converter's zero", 0);
        signal.baseline = gain.captured(2).isEmpty() ? zero : real(gain.captured(2), "the baseline");
        signal.unit = gain.captured(3).isNull() ? "mV" : gain.captured(3);
        signal.initialValue = integer32(fields_.value(5), "the first value", zero);
        if (fields_.size() > 6) {
            signal.checksum = static_cast<std::uint16_t>(integer32(fields_[6], "the checksum", 0));
        }
        signal.name = fields_.size() > 8 ? fields_.mid(8).join(' ') : QString("signal %1").arg(index);
        return signal;
    }

    QString path_;
    LineReader lines_;
    QStringList fields_;
};

} // namespace

WfdbHeader readWfdbHeader(const QString& path) {
    return HeaderParser(path).parse();
}

QString siblingFile(const QString& path, const QString& name) {
    const QString folder = path.left(path.lastIndexOf('/') + 1);
    QString exact = QDir::isAbsolutePath(name) ? name : folder + name;
    const QString upperSuffix = name.section('.', 0, -2) + '.' + name.section('.', -1).toUpper();
    for (const QString& other :
         {exact, folder + upperSuffix, folder + name.toUpper(), folder + name.toLower()}) {
        if (QFileInfo::exists(other)) {
            return other;
        }
    }
    return exact;
}

} // namespace pulseward
