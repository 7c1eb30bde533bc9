#pragma once

#include "devices/text/cells.h"
#include "devices/text/written_date.h"

#include <QDateTime>

namespace pulseward {

constexpr double kDayS = 86'400.0;

/// Whether a heading is that of a time column, as "time_s", "Time [ms]" and "Elapsed time" are.
bool isTimeHeading(const Heading& heading);

bool isDateHeading(const Heading& heading);

/// Whether a time column says that it counts from the start, as "Elapsed time" does.
bool isElapsedHeading(const Heading& heading);

/// The length of the heading's unit in seconds; nothing if it names no unit of time.
std::optional<double> secondsPerUnit(const Heading& heading);

struct ClockTime {
    /// Since midnight.
    double seconds = 0.0;
    std::optional<WrittenDate> date;
    std::optional<int> utcOffsetS;
    /// Whether it is like 10:30, which was taken as minutes and seconds but may be hours and minutes.
    bool mayBeHours = false;
};

/// Reads m:ss or h:mm:ss, with any fraction, AM or PM, date, count of days and UTC offset. The column's
/// `unit` may say what 10:30 is, as "hh:mm" does.
std::optional<ClockTime> parseClockTime(const std::string& cell, const QString& unit = {});

/// The same, with a time like 10:30 taken as hours and minutes.
ClockTime asTimeOfDay(ClockTime time);

/// The date in a cell of a date column, which a spreadsheet may follow with a time.
std::optional<WrittenDate> parseDateCell(const std::string& cell);

} // namespace pulseward
