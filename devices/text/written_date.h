#pragma once

#include <QDate>

#include <optional>

namespace pulseward {

enum class DateOrder { DayFirst, MonthFirst };

/// A date as it reads in either order. The two differ only for one like 03/04/2024, and one is invalid for
/// one like 14/03/2024.
struct WrittenDate {
    QDate dayFirst;
    QDate monthFirst;

    QDate in(DateOrder order) const { return order == DateOrder::DayFirst ? dayFirst : monthFirst; }
    bool operator==(const WrittenDate&) const = default;
};

/// Reads 2024-03-14, 2024/03/14, 14.03.2024, 14/03/24, 3/14/2024, 14 Mar 2024 or March 14, 2024.
std::optional<WrittenDate> parseDate(const QString& text);

/// The order that a heading's unit states, as "dd/mm/yyyy" does.
std::optional<DateOrder> statedDateOrder(const QString& unit);

} // namespace pulseward
