#include "devices/recordings/csv_rows.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/missing_rate.h"
#include "devices/text/time_column.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr double kDayS = 86'400.0;
// Numbers of seconds in this range are Unix times, from 2001 to 2286.
constexpr double kEarliestUnixS = 1e9;
constexpr double kLatestUnixS = 1e10;

bool isCounterHeading(const Heading& heading) {
    static const QStringList kNames{"sample", "sample #", "sample number", "sample interval", "index"};
    return kNames.contains(heading.name, Qt::CaseInsensitive);
}

} // namespace

CsvRows::CsvRows(const QString& path, std::optional<double> rateHz) : table_(path) {
    if (table_.columns() > kMostChannels + 1) {
        throw FileError(path, QString("it has more than %1 channels").arg(kMostChannels));
    }
    const auto& headings = table_.headings();
    if (const auto time = std::ranges::find_if(headings, isTimeHeading); time != headings.end()) {
        column_ = time - headings.begin();
        secondsPerUnit_ = secondsPerUnit(*time);
        return;
    }
    if (const auto counter = std::ranges::find_if(headings, isCounterHeading); counter != headings.end()) {
        column_ = counter - headings.begin();
        // PhysioNet gives the interval as this column's unit, as in "0.008 sec".
        if (const double interval = counter->unit.section(" sec", 0, 0).toDouble();
            interval > 0.0 && !rateHz) {
            rateHz = 1.0 / interval;
        }
    }
    if (!rateHz) {
        throw MissingRate(path);
    }
    givenRateHz_ = rateHz;
    secondsPerUnit_ = 1.0 / *rateHz;
}

bool CsvRows::next() {
    do {
        if (!table_.next()) {
            return false;
        }
    } while (column_ && table_.isRowEmpty());
    const double time = column_ ? readClock() : static_cast<double>(rows_) * *secondsPerUnit_;
    if (rows_++ == 0) {
        origin_ = time;
        // Seconds may time the rows, and a second column give the time of day.
        for (std::size_t i = 0; i < table_.headings().size() && !start_.isValid(); ++i) {
            if (isTimeHeading(table_.headings()[i])) {
                takeStartFrom(table_.cell(i));
            }
        }
    }
    const double step = time - origin_ - second_;
    if (!(step >= 0.0)) {
        table_.fail("the time goes backwards");
    }
    if (step > kLongestGapS) {
        table_.fail("the time jumps by more than a week");
    }
    second_ = time - origin_;
    return true;
}

void CsvRows::takeStartFrom(const std::string& cell) {
    if (const auto clock = parseClockTime(cell); clock && clock->date.isValid() && clock->seconds < kDayS) {
        const QTime time = QTime::fromMSecsSinceStartOfDay(qRound(1000.0 * clock->seconds));
        start_ = clock->utcOffsetS ? QDateTime(clock->date, time, Qt::OffsetFromUTC, *clock->utcOffsetS)
                                   : QDateTime(clock->date, time);
        firstDate_ = clock->date;
    }
}

double CsvRows::readClock() {
    if (const auto clock = parseClockTime(table_.cell(*column_))) {
        if (rows_ == 0) {
            takeStartFrom(table_.cell(*column_));
        }
        const double time = clock->seconds - clock->utcOffsetS.value_or(0);
        if (clock->date.isValid()) {
            return time + kDayS * static_cast<double>(firstDate_.daysTo(clock->date));
        }
        if (rows_ > 0 && time + passedMidnightsS_ < origin_ + second_ - kDayS / 2.0) {
            passedMidnightsS_ += kDayS;
        }
        return time + passedMidnightsS_;
    }
    const auto number = table_.number(*column_);
    if (!number) {
        table_.fail("the row has no time");
    }
    if (!secondsPerUnit_) {
        if (const QString& unit = table_.headings()[*column_].unit; !unit.isEmpty()) {
            table_.fail(QString("\"%1\" is not a known unit of time; use s or ms").arg(unit));
        }
        unitAssumed_ = *number < 1000.0 * kEarliestUnixS || *number > 1000.0 * kLatestUnixS;
        secondsPerUnit_ = unitAssumed_ ? 1.0 : 0.001;
    }
    const double time = *number * *secondsPerUnit_;
    if (rows_ == 0 && time > kEarliestUnixS && time < kLatestUnixS) {
        start_ = QDateTime::fromMSecsSinceEpoch(std::llround(1000.0 * time), Qt::UTC);
    } else if (rows_ == 0) {
        firstSecond_ = time;
    }
    return time;
}

} // namespace pulseward
