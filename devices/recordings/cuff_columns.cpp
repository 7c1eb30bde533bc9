#include "devices/recordings/cuff_columns.h"

#include "devices/file_error.h"
#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <utility>

namespace pulseward {
namespace {

constexpr const char* kPressureWords = "n?i?bp|(?:blood)?pressure|blutdruck|(?:tension|presion)(?:arterial)?";
/// These also stand for other things, such as the rate of breathing.
constexpr const char* kPressureLetters = "rr|ta|pa";

QString lettersOf(const QString& text) {
    return asciiSpelling(text).toLower().removeIf([](QChar c) { return !c.isLetterOrNumber(); });
}

std::optional<std::size_t> columnNamed(const std::vector<Heading>& headings, const QString& names,
                                       const QString& path) {
    const QRegularExpression pattern("^(?:" + names + ")(?:(?:in)?(?:mmhg|kpa))?$");
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < headings.size(); ++i) {
        const Heading& heading = headings[i];
        const bool matches = pattern.match(lettersOf(heading.name)).hasMatch() ||
                             pattern.match(lettersOf(heading.name + heading.unit)).hasMatch();
        // Without its accent, the Spanish for day is "dia".
        if (matches && !isDateHeading(heading) && std::exchange(found, i)) {
            throw FileError(path, QString("it has two columns for %1").arg(heading.name));
        }
    }
    return found;
}

} // namespace

CuffColumns::CuffColumns(const std::vector<Heading>& headings, const QString& path) {
    for (std::size_t i = 0; i < headings.size(); ++i) {
        // Seconds from the start need no clock to agree with.
        if (isTimeHeading(headings[i]) &&
            (!time || (secondsPerUnit(headings[i]) && !secondsPerUnit(headings[*time])))) {
            time = i;
        } else if (!date && isDateHeading(headings[i])) {
            date = i;
        }
    }
    if (!time) {
        time = std::exchange(date, std::nullopt);
    }
    const auto pressureNamed = [&](const char* names) {
        return columnNamed(
            headings, QString("(?:%1|%2)?(?:%3)(?:%1)?").arg(kPressureWords, kPressureLetters, names), path);
    };
    sys = pressureNamed("syst?|systol(?:e|ic|isch|ischer)|sistolica|sis|sbp|[tp]as");
    dia = pressureNamed("dias?|diast|diastol(?:e|ica?|isch|ischer)|dbp|[tp]ad");
    map = pressureNamed("map|mean(?:arterial)?|mad|mitteldruck|media|[tp]am");
    sd = columnNamed(headings, "sd", path);
    if (!sys && !dia) {
        pair = columnNamed(headings, QString(kPressureWords) + "|sysdia|systolicdiastolic", path);
        pair = pair ? pair : columnNamed(headings, kPressureLetters, path);
    }
}

} // namespace pulseward
