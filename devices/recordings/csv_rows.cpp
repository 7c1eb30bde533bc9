#include "devices/recordings/csv_rows.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/missing_rate.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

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
    auto time = std::ranges::find_if(headings, isTimeHeading);
    const auto date = std::ranges::find_if(headings, isDateHeading);
    if (date != headings.end()) {
        dateColumn_ = date - headings.begin();
        dateOrder_ = statedDateOrder(date->unit);
    }
    // Times may stand under "Date", or under nothing, as in the index that pandas writes.
    if (time == headings.end() && !headings.empty() && !rateHz &&
        (dateColumn_ || headings[0].name.isEmpty()) &&
        parseClockTime(table_.firstCell(dateColumn_.value_or(0)))) {
        time = dateColumn_ ? date : headings.begin();
    }
    if (time != headings.end()) {
        column_ = time - headings.begin();
        secondsPerUnit_ = secondsPerUnit(*time);
        dateOrder_ = dateOrder_ ? dateOrder_ : statedDateOrder(time->unit);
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
    } while (column_ && table_.hasNoValue());
    const double time = column_ ? readClock() : static_cast<double>(rows_) * *secondsPerUnit_;
    if (rows_++ == 0) {
        origin_ = time;
        // Seconds may time the rows, and a second column give the time of day.
        for (std::size_t i = 0; i < table_.headings().size() && !firstClock_; ++i) {
            const Heading& heading = table_.headings()[i];
            const auto clock =
                isTimeHeading(heading) && !isElapsedHeading(heading) ? clockIn(i) : std::nullopt;
            if (clock && clock->date) {
                firstClock_ = clock;
                daysSinceStart(*clock->date);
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

QDateTime CsvRows::start() const {
    if (unixStart_.isValid() || !firstClock_ || !firstClock_->date || firstClock_->seconds >= kDayS ||
        isDateAmbiguous()) {
        return unixStart_;
    }
    const QDate date = firstClock_->date->in(dateOrder_.value_or(DateOrder::DayFirst));
    const QTime time = QTime::fromMSecsSinceStartOfDay(qRound(1000.0 * firstClock_->seconds));
    return firstClock_->utcOffsetS ? QDateTime(date, time, Qt::OffsetFromUTC, *firstClock_->utcOffsetS)
                                   : QDateTime(date, time);
}

bool CsvRows::isDateAmbiguous() const {
    return !unixStart_.isValid() && !dateOrder_ && firstClock_ && firstClock_->date &&
           firstClock_->date->dayFirst != firstClock_->date->monthFirst;
}

std::optional<ClockTime> CsvRows::clockIn(std::size_t column) const {
    const Heading& heading = table_.headings()[column];
    auto clock = parseClockTime(table_.cell(column), heading.unit);
    if (!clock || !dateColumn_ || dateColumn_ == column || isElapsedHeading(heading)) {
        return clock;
    }
    const auto date = parseDateCell(table_.cell(*dateColumn_));
    clock->date = date ? date : clock->date;
    return date || firstClock_ ? asTimeOfDay(*clock) : clock;
}

double CsvRows::daysSinceStart(const WrittenDate& date) {
    const WrittenDate first = firstClock_.value_or(ClockTime()).date.value_or(date);
    const auto daysIn = [&](DateOrder order) {
        return first.in(order).isValid() && date.in(order).isValid()
                   ? static_cast<double>(first.in(order).daysTo(date.in(order)))
                   : HUGE_VAL;
    };
    // In the wrong order, the next day is a month away or does not exist.
    const double dayFirst = std::abs(daysIn(DateOrder::DayFirst));
    const double monthFirst = std::abs(daysIn(DateOrder::MonthFirst));
    if (!dateOrder_ && dayFirst != monthFirst) {
        dateOrder_ = dayFirst < monthFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    const double days = daysIn(dateOrder_.value_or(DateOrder::DayFirst));
    if (std::isinf(days)) {
        table_.fail("the date has its day and month in another order than the rest");
    }
    return days;
}

double CsvRows::readClock() {
    if (const auto clock = clockIn(*column_)) {
        // Times that start from zero have elapsed, whatever their heading.
        startsAtZero_ = rows_ == 0 ? clock->seconds == 0.0 : startsAtZero_;
        if (clock->mayBeHours && !startsAtZero_ && !isElapsedHeading(table_.headings()[*column_])) {
            table_.fail(QString("\"%1\" could be hours and minutes or minutes and seconds; head the column "
                                "\"Time [hh:mm]\" or \"Time [mm:ss]\"")
                            .arg(table_.cell(*column_).c_str()));
        }
        if (rows_ == 0 && clock->date) {
            firstClock_ = clock;
        }
        const double time = clock->seconds - clock->utcOffsetS.value_or(0);
        if (clock->date) {
            passedMidnightsS_ = kDayS * daysSinceStart(*clock->date);
            return time + passedMidnightsS_;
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
        unixStart_ = QDateTime::fromMSecsSinceEpoch(std::llround(1000.0 * time), Qt::UTC);
    } else if (rows_ == 0) {
        firstSecond_ = time;
    }
    return time;
}

} // namespace pulseward
