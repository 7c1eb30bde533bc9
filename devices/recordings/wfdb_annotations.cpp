#include "devices/recordings/wfdb_annotations.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/little_endian.h"
#include "devices/text/cells.h"
#include "devices/text/text_file.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

// Each 16-bit word holds a code above a 10-bit value. For a label, the value is the time since the last.
constexpr int kValueBits = 10;
constexpr int kLargestValue = (1 << kValueBits) - 1;
constexpr int kComment = 22;
constexpr int kSkip = 59;
constexpr int kNote = 63;
constexpr int kLongestNote = 255;

/// By code; a space where a code has none.
constexpr std::string_view kSymbols = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";
constexpr QLatin1StringView kRateNote("## time resolution: ");

QString symbolOf(int code) {
    const auto index = static_cast<std::size_t>(code);
    return index < kSymbols.size() && kSymbols[index] != ' ' ? QString(kSymbols[index])
                                                             : QString("[%1]").arg(code);
}

QString withNote(const QString& symbol, const QString& note) {
    if (note.isEmpty() || symbol == symbolOf(kComment)) {
        return note.isEmpty() ? symbol : note;
    }
    return symbol + (note.startsWith('(') ? " " : " | ") + note;
}

/// The reverse of withNote(). Text that is not a WFDB label becomes a comment.
std::pair<int, QString> codeAndNote(const QString& text) {
    const QString symbol = text.section(' ', 0, 0);
    const QString rest = text.section(' ', 1);
    if (rest.isEmpty() || rest.startsWith('(') || rest.startsWith("| ")) {
        for (int code = 1; code < kSkip; ++code) {
            if (symbol == symbolOf(code)) {
                return {code, rest.startsWith('|') ? rest.mid(2) : rest};
            }
        }
    }
    return {kComment, text};
}

void appendLabel(QByteArray& bytes, std::int64_t step, int code, const QString& note) {
    while (step < 0 || step > kLargestValue) {
        const auto skip = static_cast<std::int32_t>(std::clamp<std::int64_t>(step, INT32_MIN, INT32_MAX));
        appendInteger(bytes, kSkip << kValueBits, 2);
        appendInteger(bytes, skip >> 16, 2);
        appendInteger(bytes, skip, 2);
        step -= skip;
    }
    appendInteger(bytes, code << kValueBits | static_cast<int>(step), 2);
    if (const QByteArray text = utf8Within(note, kLongestNote); !text.isEmpty()) {
        appendInteger(bytes, kNote << kValueBits | static_cast<int>(text.size()), 2);
        bytes.append(text).append(text.size() % 2, '\0');
    }
}

} // namespace

std::vector<Annotation> readWfdbAnnotations(const QString& path, double frameRateHz, QStringList& warnings) {
    QFile file(path);
    openForReading(file);
    bool cutOff = false;
    const auto readWord = [&] {
        const QByteArray bytes = file.read(2);
        cutOff = bytes.size() < 2;
        return cutOff ? 0U : readUnsigned(bytes.constData(), 2);
    };
    std::vector<Annotation> annotations;
    double rateHz = frameRateHz;
    std::int64_t tick = 0;
    bool inDefinitions = false;
    while (const std::uint32_t word = readWord()) {
        const auto code = static_cast<int>(word >> kValueBits);
        const std::uint32_t value = word & kLargestValue;
        if (code == kSkip) {
            const std::uint32_t high = readWord();
            tick += static_cast<std::int32_t>(high << 16 | readWord());
        } else if (code == kNote) {
            const QString note = decodeText(file.read(value + value % 2).left(value).constData()).trimmed();
            if (annotations.empty()) {
                continue;
            }
            annotations.back().text = withNote(annotations.back().text, note);
            // Comments at time 0 may describe the file instead of the patient.
            if (tick == 0 && (inDefinitions || note.startsWith("## "))) {
                annotations.pop_back();
                inDefinitions = note.startsWith("## ") ? note.endsWith("type definitions") : inDefinitions;
                const double stated =
                    note.startsWith(kRateNote) ? note.mid(kRateNote.size()).toDouble() : 0.0;
                rateHz = stated >= kLowestRateHz ? stated : rateHz;
            }
        } else if (code < kSkip) {
            tick += value;
            const double second = static_cast<double>(tick) / rateHz;
            if (annotations.size() == kMostAnnotations || std::abs(second) > kLongestRecordingS) {
                throw FileError(
                    path,
                    "it is damaged: it has more than 5 million annotations, or one after more than a year");
            }
            if (code != 0) {
                annotations.push_back({atSecond(second), {}, symbolOf(code)});
            }
        }
    }
    if (cutOff) {
        warnings << QString("%1: it is cut off after %2 annotations")
                        .arg(path, QString::number(annotations.size()));
    }
    return annotations;
}

bool isBeatLabel(const QString& text) {
    constexpr QStringView kBeatSymbols = u"NLRBAaJSVrFejnE/fQ?";
    return !text.isEmpty() && kBeatSymbols.contains(text[0]) && codeAndNote(text).first != kComment;
}

bool isStandardLabel(const QString& text) {
    static const QStringList kRhythms{"(AB",  "(AFIB", "(AFL", "(ASYS",  "(B",   "(BI",   "(BII", "(HGEA",
                                      "(IVR", "(N",    "(NOD", "(NOISE", "(NSR", "(P",    "(PM",  "(PREX",
                                      "(SBR", "(SVTA", "(T",   "(VER",   "(VF",  "(VFIB", "(VFL", "(VT"};
    const auto [code, note] = codeAndNote(text);
    return code != kComment && (note.isEmpty() || kRhythms.contains(note));
}

QByteArray encodeWfdbAnnotations(const std::vector<Annotation>& annotations, double rateHz) {
    QByteArray bytes;
    appendLabel(bytes, 0, kComment, kRateNote + QString(numberCell(rateHz)));
    std::int64_t tick = 0;
    for (const Annotation& annotation : annotations) {
        auto [code, note] = codeAndNote(annotation.text);
        if (annotation.duration > 0s) {
            note = (note + " (" + numberCell(seconds(annotation.duration)) + " s)").trimmed();
        }
        const std::int64_t next = std::llround(seconds(annotation.time) * rateHz);
        for (const QString& piece : piecesWithin(note, kLongestNote)) {
            appendLabel(bytes, next - std::exchange(tick, next), std::exchange(code, kComment), piece);
        }
    }
    appendInteger(bytes, 0, 2);
    return bytes;
}

} // namespace pulseward
