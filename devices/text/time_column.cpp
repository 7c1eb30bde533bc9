#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace pulseward {
namespace {

std::optional<double> lengthOf(const QString& unit) {
    static const std::map<QString, double> kUnits{{"s", 1.0},
                                                  {"sec", 1.0},
                                                  {"secs", 1.0},
                                                  {"second", 1.0},
                                                  {"seconds", 1.0},
                                                  {"ms", 1e-3},
                                                  {"msec", 1e-3},
                                                  {"millis", 1e-3},
                                                  {"milliseconds", 1e-3},
                                                  {"us", 1e-6},
                                                  {"µs", 1e-6},
                                                  {"μs", 1e-6},
                                                  {"micros", 1e-6},
                                                  {"microseconds", 1e-6},
                                                  {"ns", 1e-9},
                                                  {"min", 60.0},
                                                  {"minutes", 60.0},
                                                  {"h", 3600.0},
                                                  {"hours", 3600.0},
                                                  {"sek", 1.0},
                                                  {"sekunden", 1.0},
                                                  {"seg", 1.0},
                                                  {"segundos", 1.0},
                                                  {"millisecond", 1e-3},
                                                  {"nanoseconds", 1e-9},
                                                  {"mins", 60.0},
                                                  {"minute", 60.0},
                                                  {"minuten", 60.0},
                                                  {"minutos", 60.0}};
    const auto found = kUnits.find(unit.toLower());
    return found == kUnits.end() ? std::nullopt : std::optional(found->second);
}

/// What follows the word for time in a name, if it starts with one.
std::optional<QString> afterTimeWord(const Heading& heading) {
    static const QRegularExpression kSeparators("[ _/#.,&-]");
    static const QRegularExpression kTime(
        "^(?:elapsedtime|timeelapsed|elapsed|timestamp|timeanddate|date(?:and)?time|timeofday|"
        "(?:clock|measurement)?time|(?:datum(?:und)?)?(?:uhr)?zeit(?:stempel|punkt)?|(?:fechay?)?hora|tiempo|"
        "t(?=$|m?s$)|(?=seconds|millis))(?:in)?(.*)$");
    const auto match = kTime.match(heading.name.toLower().remove(kSeparators));
    return match.hasMatch() ? std::optional(match.captured(1)) : std::nullopt;
}

} // namespace

bool isTimeHeading(const Heading& heading) {
    const auto rest = afterTimeWord(heading);
    const bool isTemperature = heading.name.size() == 1 && !heading.unit.isEmpty() && !lengthOf(heading.unit);
    return rest && (rest->isEmpty() || lengthOf(*rest)) && !isTemperature;
}

std::optional<double> secondsPerUnit(const Heading& heading) {
    return lengthOf(heading.unit.isEmpty() ? afterTimeWord(heading).value_or("") : heading.unit);
}

bool isDateHeading(const Heading& heading) {
    static const QStringList kNames{"date", "measurement date", "datum", "fecha", "día"};
    return kNames.contains(heading.name, Qt::CaseInsensitive);
}

bool isElapsedHeading(const Heading& heading) {
    return heading.name.contains("elapsed", Qt::CaseInsensitive);
}

std::optional<ClockTime> parseClockTime(const std::string& cell, const QString& unit) {
    static const QRegularExpression kClock(
        R"(^\[?(?:(.{5,24}?)(?:T|,? +))??(?:(\d{1,4}):)?(\d{1,4}):([0-5]\d(?:[.,]\d+)?))"
        R"((?:\h?([AP])\.?\h?M\.?)?(?: ?(Z|UTC|[+-]\d\d(?::?\d\d)?))?(?: (\d\d/\d\d/\d{4}))?( Uhr)?\]?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression kDays(R"(^(\d{1,3}) days?$)");
    const auto match = cell.find(':') == std::string::npos ? QRegularExpressionMatch()
                                                           : kClock.match(QString::fromStdString(cell));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    ClockTime time;
    time.seconds = 3600.0 * match.captured(2).toInt() + 60.0 * match.captured(3).toInt() +
                   match.captured(4).replace(',', '.').toDouble();
    if (!match.hasCaptured(2)) {
        // Beside a date, AM or the like, two fields are hours and minutes.
        const bool isOfDay = match.hasCaptured(1) || match.lastCapturedIndex() > 4;
        const bool isWhole = match.capturedLength(4) == 2;
        if (isOfDay || (isWhole && unit.endsWith("h:mm", Qt::CaseInsensitive))) {
            time.seconds *= 60.0;
        } else {
            time.mayBeHours = isWhole && !unit.contains("m:ss", Qt::CaseInsensitive);
        }
    }
    if (match.hasCaptured(7)) { // PhysioNet's [10:00:00 31/01/2024].
        const QDate date = QDate::fromString(match.captured(7), "dd/MM/yyyy");
        time.date =
            date.isValid() && cell.starts_with('[') ? WrittenDate{date, date} : parseDate(match.captured(7));
    } else if (const auto days = kDays.match(match.captured(1)); days.hasMatch()) { // As pandas writes.
        time.seconds += kDayS * days.captured(1).toInt();
        return time;
    } else if (match.hasCaptured(1)) {
        time.date = parseDate(match.captured(1));
    }
    if ((match.hasCaptured(1) || match.hasCaptured(7)) && !time.date) {
        return std::nullopt;
    }
    if (match.hasCaptured(5)) {
        constexpr double kHalfDayS = 43'200.0;
        time.seconds =
            std::fmod(time.seconds, kHalfDayS) + (match.captured(5).toUpper() == "P" ? kHalfDayS : 0.0);
    }
    if (match.hasCaptured(6)) {
        const int hoursMinutes = match.captured(6).remove(':').leftJustified(5, '0').toInt();
        time.utcOffsetS = hoursMinutes / 100 * 3600 + hoursMinutes % 100 * 60;
    }
    return time;
}

ClockTime asTimeOfDay(ClockTime time) {
    time.seconds *= time.mayBeHours ? 60.0 : 1.0;
    time.mayBeHours = false;
    return time;
}

std::optional<WrittenDate> parseDateCell(const std::string& cell) {
    const auto clock = parseClockTime(cell);
    return clock ? clock->date : parseDate(QString::fromStdString(cell));
}

} // namespace pulseward
