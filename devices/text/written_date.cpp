#include "devices/text/written_date.h"

#include "devices/text/cells.h"

#include <QRegularExpression>

namespace pulseward {
namespace {

/// From 1, or 0 if the word is no month in English, German or Spanish.
int monthNamed(const QString& word) {
    static const QStringList kMonths{"jan ene", "feb",     "mar mrz", "apr abr", "may mai", "jun",
                                     "jul",     "aug ago", "sep",     "oct okt", "nov",     "dec dez dic"};
    const QString start = asciiSpelling(word).toLower().left(3);
    for (int i = 0; i < kMonths.size(); ++i) {
        if (kMonths[i].split(' ').contains(start)) {
            return i + 1;
        }
    }
    return 0;
}

int fullYear(const QString& digits) {
    constexpr int kFirstShortYearOf1900s = 70;
    const int year = digits.toInt();
    return digits.size() > 2 ? year : year + (year < kFirstShortYearOf1900s ? 2000 : 1900);
}

WrittenDate inBothOrders(const QString& text) {
    static const QRegularExpression kYearFirst(R"(^(\d{4})([-/.])(\d\d?)\2(\d\d?)$)");
    // With dashes, a short year could stand at either end.
    static const QRegularExpression kYearLast(R"(^(\d\d?)([-/.])(\d\d?)\2(\d{4}|(?<!-)\d\d)$)");
    static const QRegularExpression kNamed(
        R"(^(?|(\d\d?)\.?[ -](\p{L}{3,})\.?|(\p{L}{3,})\.? (\d\d?),?)[ -](\d{4}|\d\d)$)");
    if (const auto match = kYearFirst.match(text); match.hasMatch()) {
        const QDate date(match.captured(1).toInt(), match.captured(3).toInt(), match.captured(4).toInt());
        return {date, date};
    }
    if (const auto match = kYearLast.match(text); match.hasMatch()) {
        const int year = fullYear(match.captured(4));
        const int first = match.captured(1).toInt();
        const int second = match.captured(3).toInt();
        const QDate dayFirst(year, second, first);
        // Those who write points put the day first.
        return {dayFirst, match.captured(2) == "." ? dayFirst : QDate(year, first, second)};
    }
    const auto match = kNamed.match(text);
    const int dayAt = match.captured(1).toInt() > 0 ? 1 : 2;
    const QDate date(fullYear(match.captured(3)), monthNamed(match.captured(3 - dayAt)),
                     match.captured(dayAt).toInt());
    return {date, date};
}

} // namespace

std::optional<WrittenDate> parseDate(const QString& text) {
    const WrittenDate date = inBothOrders(text);
    return date.dayFirst.isValid() || date.monthFirst.isValid() ? std::optional(date) : std::nullopt;
}

std::optional<DateOrder> statedDateOrder(const QString& unit) {
    static const QRegularExpression kOrder(R"(\b(?:(dd?|tt)[-/.]mm?|mm?[-/.]dd?)\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    const auto match = kOrder.match(unit);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return match.hasCaptured(1) ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

} // namespace pulseward
