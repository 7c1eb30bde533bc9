#pragma once

#include "devices/text/table_reader.h"
#include "devices/text/time_column.h"

#include <QDateTime>

namespace pulseward {

/// The rows of a signal CSV, each with its time. Throws FileError.
class CsvRows {
public:
    /// `rateHz` times the rows if no column does.
    CsvRows(const QString& path, std::optional<double> rateHz);

    bool next();

    const TableReader& table() const { return table_; }

    /// The present row's time, from the first row's.
    double second() const { return second_; }

    /// The column of times or of sample numbers, if any.
    std::optional<std::size_t> clockColumn() const { return column_; }
    /// The rate, if it does not come from a time column.
    std::optional<double> givenRateHz() const { return givenRateHz_; }

    /// Whether the times are bare numbers that were taken as seconds.
    bool isUnitAssumed() const { return unitAssumed_; }

    /// The first row's wall time, if the rows so far give it.
    QDateTime start() const;

    /// Whether the start is unknown only because its date could have the day or the month first.
    bool isDateAmbiguous() const;

    /// The first row's time, if the file gives it as a number that is not a wall time.
    double firstSecond() const { return firstSecond_; }

private:
    double readClock();
    std::optional<ClockTime> clockIn(std::size_t column) const;
    double daysSinceStart(const WrittenDate& date);

    TableReader table_;
    std::optional<std::size_t> column_;
    std::optional<std::size_t> dateColumn_;
    std::optional<double> givenRateHz_;
    std::optional<double> secondsPerUnit_;
    bool unitAssumed_ = false;
    std::int64_t rows_ = 0;
    double origin_ = 0.0;
    double firstSecond_ = 0.0;
    double second_ = 0.0;
    double passedMidnightsS_ = 0.0;
    bool startsAtZero_ = false;
    QDateTime unixStart_;
    /// The first row's, if it has a date.
    std::optional<ClockTime> firstClock_;
    std::optional<DateOrder> dateOrder_;
};

} // namespace pulseward
