#include "models/export/typed_moment.h"

#include "devices/recordings/limits.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace pulseward {
namespace {

/// A clock that is put back by less than this has only been corrected, and shows no time twice.
constexpr Duration kSameMoment = 5s;

struct Typed {
    Q_DECLARE_TR_FUNCTIONS(TypedMoment)
};

Instant datedMoment(const QString& text, const StayClock& clock, Duration length) {
    static const QRegularExpression kForm(
        R"(^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?$)");
    const auto match = kForm.match(text);
    const bool hasOffset = match.hasCaptured(3);
    const QDateTime typed = QDateTime::fromString(
        match.captured(1) + 'T' + match.captured(2) + (hasOffset ? match.captured(3) : "Z"), Qt::ISODate);
    if (!match.hasMatch() || !typed.isValid()) {
        throw BadMoment(Typed::tr("\"%1\" is not a date and time like 2024-01-31 14:30:00.").arg(text));
    }
    const auto& marks = clock.marks();
    if (!clock.wallTime(Instant()).isValid()) {
        throw BadMoment(Typed::tr("The record does not say when it was made; give the time from its start."));
    }
    std::optional<Instant> found;
    std::optional<Instant> next;
    for (auto mark = marks.begin(); mark != marks.end(); ++mark) {
        const Instant from = mark == marks.begin() ? Instant() : mark->first;
        const Instant to = std::next(mark) == marks.end() ? Instant(length) : std::next(mark)->first;
        const QDateTime wall = hasOffset ? typed : typed.addSecs(-mark->second.offsetFromUtc());
        const Instant time = mark->first + std::chrono::milliseconds(mark->second.msecsTo(wall));
        if (time < from) {
            next = next.value_or(from);
        } else if (time < to) {
            if (found && time - *found > kSameMoment) {
                throw BadMoment(
                    Typed::tr("The clock was put back, and showed %1 twice; give %2 or %3 from the start.")
                        .arg(text, elapsedText(*found), elapsedText(time)));
            }
            found = found.value_or(time);
        }
    }
    return found.value_or(next.value_or(Instant(length)));
}

} // namespace

bool isDatedMoment(const QString& text) {
    static const QRegularExpression kDate(R"(^\s*\d{4}-)");
    return kDate.match(text).hasMatch();
}

Instant momentIn(const QString& text, const StayClock& clock, Duration length) {
    if (isDatedMoment(text)) {
        return datedMoment(text.trimmed(), clock, length);
    }
    // Two fields could be hours or minutes, so they are not guessed at.
    static const QRegularExpression kElapsed(R"(^(?:(\d+):([0-5]\d):(?=[0-5]\d(?!\d)))?(\d+(?:\.\d+)?)$)");
    const auto match = kElapsed.match(text.trimmed());
    const double second = 3600.0 * match.captured(1).toDouble() + 60.0 * match.captured(2).toDouble() +
                          match.captured(3).toDouble();
    if (!match.hasMatch() || second > kLongestRecordingS) {
        throw BadMoment(Typed::tr("\"%1\" is not a time. Give seconds or h:mm:ss from the start, or a date "
                                  "and time like 2024-01-31 14:30:00.")
                            .arg(text));
    }
    return atSecond(second);
}

QString elapsedText(Instant time) {
    const long long second = std::llround(seconds(time));
    return QString::asprintf("%lld:%02lld:%02lld", second / 3600, second / 60 % 60, second % 60);
}

} // namespace pulseward
