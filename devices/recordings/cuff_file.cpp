#include "devices/recordings/cuff_file.h"

#include "devices/file_error.h"
#include "devices/recordings/cuff_clock.h"
#include "devices/recordings/cuff_columns.h"
#include "devices/recordings/limits.h"
#include "devices/text/output_file.h"
#include "devices/text/table_reader.h"
#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace pulseward {
namespace {

constexpr std::size_t kMostReadings = 1'000'000;

class CuffTable {
public:
    explicit CuffTable(const QString& path) : table_(path), columns_(table_.headings(), path) {
        if (!columns_.time || (!columns_.pair && (!columns_.sys || !columns_.dia))) {
            throw FileError(
                path, QString("it has no %1 column; the header must be time_s,sys,dia and optionally map,sd")
                          .arg(!columns_.time ? "time_s" : (columns_.sys ? "dia" : "sys")));
        }
        time_ = *columns_.time;
        while (table_.next()) {
            if (!holdsReading()) {
                continue;
            }
            if (readings.size() == kMostReadings) {
                table_.fail("there are more than a million readings");
            }
            readings.push_back(readRow());
            if (!clocks.empty() && clocks.size() != readings.size()) {
                table_.fail("times of day and times from the start of the recording are mixed");
            }
        }
    }

    std::vector<CuffReading> readings;
    /// One for each reading, which then has no time yet, if they are times of day.
    std::vector<ClockTime> clocks;
    bool isUnitAssumed = false;

private:
    QString textIn(std::optional<std::size_t> column) const {
        return column ? QString::fromStdString(table_.cell(*column)) : QString();
    }

    /// A log also has rows for a note or a new date alone, and sums below its readings.
    bool holdsReading() {
        static const QRegularExpression kSum(
            R"(^(average|avg|mean|median|min(imum)?|max(imum)?|total|sum|mittelwert|durchschnitt|promedio|media):?$)",
            QRegularExpression::CaseInsensitiveOption);
        const QString time = textIn(time_);
        if (kSum.match(time.isEmpty() ? textIn(0) : time).hasMatch()) {
            return false;
        }
        const auto isFilled = [&](auto column) { return column && !isEmptyCell(table_.cell(*column)); };
        if (std::ranges::any_of(std::array{columns_.sys, columns_.dia, columns_.pair, columns_.map},
                                isFilled)) {
            return true;
        }
        if (const auto date = parseDateCell(table_.cell(columns_.date.value_or(time_)))) {
            above_ = asTimeOfDay(parseClockTime(table_.cell(time_)).value_or(ClockTime()));
            above_.date = date;
        }
        return false;
    }

    std::optional<Pressure> pressure(std::size_t column, QString text) const {
        static const QRegularExpression kUnit(R"(\s*(mm ?hg|kpa)$)",
                                              QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression kOtherUnit("cm ?h[2₂]o|mbar|hpa|psi|cm ?hg",
                                                   QRegularExpression::CaseInsensitiveOption);
        const Heading& heading = table_.headings()[column];
        const auto own = kUnit.match(textIn(column));
        const QString unit = own.hasMatch() ? own.captured(1) : heading.name + ' ' + heading.unit;
        const auto value = table_.number(column, text.remove(kUnit).trimmed().toStdString());
        if (value && kOtherUnit.match(heading.unit).hasMatch()) {
            table_.fail(QString("pressures must be in mmHg or kPa, not %1").arg(heading.unit));
        }
        const double scale = unit.contains("kpa", Qt::CaseInsensitive) ? kMmHgPerKpa : 1.0;
        return value ? std::optional(Pressure{*value * scale}) : std::nullopt;
    }

    std::optional<Pressure> pressure(std::optional<std::size_t> column) const {
        return column ? pressure(*column, textIn(column)) : std::nullopt;
    }

    /// SYS, DIA and MAP.
    std::array<std::optional<Pressure>, 3> pressures() const {
        static const QRegularExpression kPair(
            R"(^([\d.,]+) ?/ ?([\d.,]+)(?: ?\(([\d.,]+)\))? ?(?:mm ?hg|kpa)?$)",
            QRegularExpression::CaseInsensitiveOption);
        if (!columns_.pair) {
            return {pressure(columns_.sys), pressure(columns_.dia), pressure(columns_.map)};
        }
        const auto match = kPair.match(textIn(columns_.pair));
        if (!match.hasMatch()) {
            table_.fail(QString("\"%1\" is not a reading like 120/80").arg(textIn(columns_.pair).left(40)));
        }
        const auto part = [&](int i) { return pressure(*columns_.pair, match.captured(i)); };
        return {part(1), part(2), match.hasCaptured(3) ? part(3) : pressure(columns_.map)};
    }

    /// The row's own date, if it has one.
    std::optional<WrittenDate> writtenDate(const ClockTime& clock) const {
        if (!columns_.date || isEmptyCell(table_.cell(*columns_.date))) {
            return clock.date;
        }
        const auto date = parseDateCell(table_.cell(*columns_.date));
        if (!date) {
            table_.fail(QString("\"%1\" is not a date like 2024-03-14").arg(textIn(columns_.date).left(40)));
        }
        return date;
    }

    /// A row may leave its date to those above.
    std::optional<WrittenDate> dateFor(const ClockTime& clock) {
        auto date = writtenDate(clock);
        const double backS = above_.seconds - clock.seconds;
        if (date && date == above_.date) {
            rises_ = rises_ || backS < 0.0;
            wraps_ = wraps_ || backS > kDayS / 2.0;
            if (rises_ && wraps_) {
                table_.fail("the time passes midnight here or above, but the date stays the same");
            }
        } else if (!date && above_.date) {
            if (backS > 0.0 && backS < kDayS / 2.0) {
                table_.fail("the time goes backwards, so the row needs a date");
            }
            const int days = backS > 0.0 ? 1 : 0;
            date = WrittenDate{above_.date->dayFirst.addDays(days), above_.date->monthFirst.addDays(days)};
        }
        if (date && !clocks.empty() && !clocks.front().date) {
            table_.fail("this reading has a date, but the first has none");
        }
        above_ = clock;
        above_.date = date;
        const auto order = statedDateOrder(table_.headings()[columns_.date.value_or(time_)].unit);
        return date && order ? WrittenDate{date->in(*order), date->in(*order)} : date;
    }

    Instant time() {
        const Heading& heading = table_.headings()[time_];
        auto clock = parseClockTime(table_.cell(time_), heading.unit);
        if (!clock) {
            return timeFromNumber(heading);
        }
        const bool isElapsed = isElapsedHeading(heading) ||
                               heading.unit.startsWith("mm:ss", Qt::CaseInsensitive) ||
                               textIn(time_).contains("day");
        if (isElapsed && !clock->date) {
            if (clock->mayBeHours) {
                table_.fail(
                    QString("\"%1\" could be hours and minutes or minutes and seconds; write it as h:mm:ss")
                        .arg(textIn(time_)));
            }
            return atSecond(clock->seconds);
        }
        clock = asTimeOfDay(*clock);
        if (clock->seconds >= kDayS) {
            table_.fail(
                QString("\"%1\" is not a time of day; midnight is 00:00, and times from the start are "
                        "headed \"Elapsed time\"")
                    .arg(textIn(time_)));
        }
        clock->date = dateFor(*clock);
        clocks.push_back(*clock);
        return {};
    }

    Instant timeFromNumber(const Heading& heading) {
        static const QRegularExpression kClockWord("uhr|hora|clock|day|date|datum|fecha",
                                                   QRegularExpression::CaseInsensitiveOption);
        // As 0830, or a spreadsheet's day number.
        static const QRegularExpression kWithoutColon(R"(^(0\d[.,]?[0-5]\d|[4-6]\d{4}[.,]\d{4,})$)");
        const auto unit = secondsPerUnit(heading);
        if (!unit && (columns_.date || heading.name.contains(kClockWord) || heading.unit.contains(':') ||
                      textIn(time_).contains(kWithoutColon))) {
            table_.fail(
                QString("\"%1\" is not a time of day like 08:30; seconds from the start of the recording "
                        "are headed time_s")
                    .arg(textIn(time_).left(40)));
        }
        if (!unit && !heading.unit.isEmpty()) {
            table_.fail(QString("\"%1\" is not a known unit of time; use s").arg(heading.unit));
        }
        isUnitAssumed = !unit;
        const double second = table_.number(time_).value_or(-1.0) * unit.value_or(1.0);
        if (second < 0.0 || second > kLongestRecordingS) {
            table_.fail("the time must be the seconds from the start of the recording");
        }
        return atSecond(second);
    }

    CuffReading readRow() {
        const Instant taken = time();
        const auto [sys, dia, map] = pressures();
        if (!sys || !dia) {
            table_.fail("a reading needs both sys and dia");
        }
        const CuffReading reading{taken, CuffMethod::External, *sys, *dia, map, pressure(columns_.sd)};
        if (!reading.isPlausible()) {
            table_.fail(
                QString("%1/%2 (%3) mmHg%4 is not a plausible reading; check the columns and the unit")
                    .arg(sys->mmHg)
                    .arg(dia->mmHg)
                    .arg(reading.mean().mmHg, 0, 'f', 0)
                    .arg(reading.sd ? QString(" with sd %1").arg(reading.sd->mmHg) : QString()));
        }
        return reading;
    }

    TableReader table_;
    CuffColumns columns_;
    std::size_t time_ = 0;
    /// Of the last row that has a date or a reading.
    ClockTime above_;
    /// Whether, within one date, the time has gone forward, and whether it has gone back by over half a day.
    bool rises_ = false;
    bool wraps_ = false;
};

} // namespace

std::vector<CuffReading> readCuffFile(const QString& path, const std::function<SourceInfo()>& recording,
                                      QStringList* warnings) {
    CuffTable table(path);
    QStringList irregular;
    if (table.isUnitAssumed) {
        irregular
            << QString("%1: its times have no unit and are taken as seconds; head them time_s").arg(path);
    }
    std::vector<CuffReading> readings;
    if (table.clocks.empty()) {
        readings = std::move(table.readings);
    } else {
        const auto places =
            placeClockTimes(table.clocks, recording ? recording() : SourceInfo(), path, irregular);
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (const auto& place = places[i]) {
                readings.emplace_back(table.readings[i]).time = *place;
            }
        }
    }
    std::ranges::stable_sort(readings, {}, &CuffReading::time);
    if (warnings != nullptr) {
        *warnings += irregular;
    }
    return readings;
}

bool hasCuffColumns(const QString& path) {
    try {
        const TableReader table(path);
        const CuffColumns columns(table.headings(), path);
        // A recording may have a waveform that is named BP.
        const bool hasPairs = columns.pair && table.firstCell(*columns.pair).find('/') != std::string::npos;
        return columns.time && ((columns.sys && columns.dia) || hasPairs);
    } catch (const FileError&) {
        return false;
    }
}

void writeCuffFile(const QString& path, const std::vector<CuffReading>& readings) {
    const auto cell = [](std::optional<Pressure> value) {
        return ',' + (value ? numberCell(value->mmHg) : "");
    };
    OutputFile file(path);
    file.write("time_s,sys,dia,map,sd\n");
    for (const CuffReading& reading : readings) {
        file.write(QByteArray(numberCell(seconds(reading.time)) + cell(reading.sys) + cell(reading.dia) +
                              cell(reading.map) + cell(reading.sd) + '\n'));
    }
    file.commit();
}

} // namespace pulseward
