#include "devices/recordings/cuff_clock.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

using Placing = std::vector<std::optional<Instant>>;

/// The seconds from `start` to `time` on `date`, which is read on the start's clock unless it has an offset.
double secondsAfter(const QDateTime& start, QDate date, const ClockTime& time) {
    QDateTime taken = start;
    taken.setDate(date);
    taken.setTime(QTime(0, 0).addMSecs(qRound(1000.0 * time.seconds)));
    if (time.utcOffsetS) {
        taken.setOffsetFromUtc(*time.utcOffsetS);
    }
    return taken.isValid() ? static_cast<double>(start.msecsTo(taken)) / 1000.0 : -1.0;
}

std::optional<Instant> ifWithin(double second, double lengthS) {
    return second >= 0.0 && second <= lengthS ? std::optional(atSecond(second)) : std::nullopt;
}

std::ptrdiff_t placedCount(const Placing& placing) {
    return std::ranges::count_if(placing, &std::optional<Instant>::has_value);
}

/// Whether the times, oldest or newest first, fit in one day.
bool fitInADay(const std::vector<ClockTime>& times) {
    double forwardS = 0.0;
    double backwardS = 0.0;
    for (std::size_t i = 1; i < times.size(); ++i) {
        const double step = times[i].seconds - times[i - 1].seconds;
        forwardS += std::fmod(kDayS + step, kDayS);
        backwardS += std::fmod(kDayS - step, kDayS);
    }
    return std::min(forwardS, backwardS) < kDayS;
}

Placing placeUndated(const std::vector<ClockTime>& times, const QDateTime& start, double lengthS) {
    Placing placing;
    for (const ClockTime& time : times) {
        std::optional<Instant>& place = placing.emplace_back();
        for (int day = -1; day <= 2 && !place; ++day) {
            place = ifWithin(secondsAfter(start, start.date().addDays(day), time), lengthS);
        }
    }
    return placing;
}

/// Empty if a date does not exist in that order.
Placing placeDated(const std::vector<ClockTime>& times, DateOrder order, const QDateTime& start,
                   double lengthS) {
    Placing placing;
    for (const ClockTime& time : times) {
        const QDate date = time.date.value_or(WrittenDate()).in(order);
        if (!date.isValid()) {
            return {};
        }
        placing.push_back(ifWithin(secondsAfter(start, date, time), lengthS));
    }
    return placing;
}

} // namespace

Placing placeClockTimes(const std::vector<ClockTime>& times, const SourceInfo& recording, const QString& path,
                        QStringList& warnings) {
    if (!recording.start.isValid()) {
        throw FileError(path, "a time of day cannot be placed, because the recording does not say when it "
                              "began; give the seconds from its start in a column time_s");
    }
    // Nobody keeps a log in UTC because a recorder does.
    const bool isUtc = recording.start.timeSpec() == Qt::UTC;
    const QDateTime start = isUtc ? recording.start.toLocalTime() : recording.start;
    const QString began = start.toString("yyyy-MM-dd HH:mm:ss");
    if (isUtc && start.offsetFromUtc() != 0 && !times.front().utcOffsetS) {
        warnings << QString("%1: its times are taken in this computer's time zone").arg(path);
    }
    const double lengthS = recording.duration ? seconds(*recording.duration) : kLongestRecordingS;
    Placing placing;
    if (times.front().date) {
        const Placing dayFirst = placeDated(times, DateOrder::DayFirst, start, lengthS);
        const Placing monthFirst = placeDated(times, DateOrder::MonthFirst, start, lengthS);
        if ((dayFirst.empty() && monthFirst.empty()) ||
            (placedCount(dayFirst) > 0 && placedCount(dayFirst) == placedCount(monthFirst) &&
             dayFirst != monthFirst)) {
            throw FileError(path,
                            "its dates could have the day or the month first; write them as 2024-03-14");
        }
        placing = placedCount(dayFirst) > placedCount(monthFirst) ? dayFirst : monthFirst;
    } else if (fitInADay(times) && (!recording.duration || lengthS <= kDayS)) {
        placing = placeUndated(times, start, std::min(lengthS, kDayS));
        warnings
            << QString("%1: its times are taken as times of day; the recording began at %2").arg(path, began);
    } else {
        throw FileError(path, "its times need a Date column, because they are out of order, or they or the "
                              "recording span more than a day");
    }
    if (placedCount(placing) == 0) {
        throw FileError(path, QString("none of its times falls in the recording, which began at %1; if they "
                                      "count from its start, head them \"Elapsed time\"")
                                  .arg(began));
    }
    if (const auto outside = std::ssize(placing) - placedCount(placing); outside > 0) {
        warnings << QString("%1: %2 of its %3 readings fall outside the recording and are left out")
                        .arg(path, QString::number(outside), QString::number(placing.size()));
    }
    return placing;
}

} // namespace pulseward
