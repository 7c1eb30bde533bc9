#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace pulseward {
namespace {

std::optional<double> lengthOf(const QString& unit) {
    static const std::map<QString, double> kUnits{
        {"s", 1.0},    {"sec", 1.0},      {"secs", 1.0},    {"second", 1.0},        {"seconds", 1.0},
        {"ms", 1e-3},  {"msec", 1e-3},    {"millis", 1e-3}, {"milliseconds", 1e-3}, {"us", 1e-6},
        {"µs", 1e-6},  {"μs", 1e-6},      {"micros", 1e-6}, {"microseconds", 1e-6}, {"ns", 1e-9},
        {"min", 60.0}, {"minutes", 60.0}, {"h", 3600.0},    {"hours", 3600.0}};
    const auto found = kUnits.find(unit.toLower());
    return found == kUnits.end() ? std::nullopt : std::optional(found->second);
}

/// What follows the word for time in a name, if it starts with one.
std::optional<QString> afterTimeWord(const Heading& heading) {
    static const QRegularExpression kSeparators("[ _/#.-]");
    static const QRegularExpression kTime("^(?:elapsedtime|elapsed|timestamp|timeanddate|datetime|clocktime|"
                                          "time|zeit|t(?=$|m?s$)|(?=seconds|millis))(?:in)?(.*)$");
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

std::optional<ClockTime> parseClockTime(const std::string& cell) {
    static const QRegularExpression kClock(
        R"(^\[?(?:(\d{4}-\d\d-\d\d)[T ]|\d+[./]\d+[./]\d+,? )?(?:(\d{1,4}):)?(\d{1,4}):([0-5]\d(?:[.,]\d+)?))"
        R"((?: ?([AP])M)?(?: ?(Z|[+-]\d\d:?\d\d))?(?: (\d\d/\d\d/\d{4}))?\]?$)",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = cell.find(':') == std::string::npos ? QRegularExpressionMatch()
                                                           : kClock.match(QString::fromStdString(cell));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    ClockTime time;
    if (match.hasCaptured(1) || match.hasCaptured(7)) {
        time.date = match.hasCaptured(1) ? QDate::fromString(match.captured(1), Qt::ISODate)
                                         : QDate::fromString(match.captured(7), "dd/MM/yyyy");
    }
    time.seconds = 3600.0 * match.captured(2).toInt() + 60.0 * match.captured(3).toInt() +
                   match.captured(4).replace(',', '.').toDouble();
    // Beside a date or AM, two fields are hours and minutes.
    if (!match.hasCaptured(2) && (cell.find_first_of(" T") != std::string::npos || match.hasCaptured(5))) {
        time.seconds *= 60.0;
    }
    if (match.hasCaptured(5)) {
        constexpr double kHalfDayS = 43'200.0;
        time.seconds =
            std::fmod(time.seconds, kHalfDayS) + (match.captured(5).toUpper() == "P" ? kHalfDayS : 0.0);
    }
    if (match.hasCaptured(6)) {
        const int hoursMinutes = match.captured(6).remove(':').toInt();
        time.utcOffsetS = hoursMinutes / 100 * 3600 + hoursMinutes % 100 * 60;
    }
    return time;
}

} // namespace pulseward
