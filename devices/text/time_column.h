#pragma once

#include "devices/text/cells.h"

#include <QDateTime>

namespace pulseward {

/// Whether a heading is that of a time column, as "time_s", "Time [ms]" and "Elapsed time" are.
bool isTimeHeading(const Heading& heading);

/// The length of the heading's unit in seconds; nothing if it names no unit of time.
std::optional<double> secondsPerUnit(const Heading& heading);

struct ClockTime {
    /// Since midnight.
    double seconds = 0.0;
    /// Valid only where its order is certain: 2024-01-31, or PhysioNet's [10:00:00 31/01/2024].
    QDate date;
    std::optional<int> utcOffsetS;
};

/// Reads m:ss or h:mm:ss, with any fraction, AM or PM, date and UTC offset.
std::optional<ClockTime> parseClockTime(const std::string& cell);

} // namespace pulseward
