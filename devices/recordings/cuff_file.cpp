#include "devices/recordings/cuff_file.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/text/output_file.h"
#include "devices/text/table_reader.h"
#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <algorithm>

namespace pulseward {
namespace {

constexpr std::size_t kMostReadings = 1'000'000;

class CuffTable {
public:
    explicit CuffTable(const QString& path) : path_(path), table_(path) {
        const auto& headings = table_.headings();
        time_ = static_cast<std::size_t>(std::ranges::find_if(headings, isTimeHeading) - headings.begin());
        if (time_ == headings.size() || !sys_ || !dia_) {
            throw FileError(
                path, QString("it has no %1 column; the header must be time_s,sys,dia and optionally map,sd")
                          .arg(time_ == headings.size() ? "time_s" : (sys_ ? "dia" : "sys")));
        }
    }

    std::vector<CuffReading> readAll() {
        std::vector<CuffReading> readings;
        while (table_.next()) {
            if (table_.isRowEmpty()) {
                continue;
            }
            if (readings.size() == kMostReadings) {
                table_.fail("there are more than a million readings");
            }
            readings.push_back(readRow());
        }
        return readings;
    }

private:
    std::optional<std::size_t> findColumn(const QString& names) const {
        const QRegularExpression pattern("^(?:" + names + ")(?:[ _]?(?:bp|pressure))?(?:[ _]?mmhg)?$",
                                         QRegularExpression::CaseInsensitiveOption);
        std::optional<std::size_t> found;
        for (std::size_t i = 0; i < table_.headings().size(); ++i) {
            const QString& name = table_.headings()[i].name;
            if (pattern.match(name).hasMatch() && std::exchange(found, i)) {
                throw FileError(path_, QString("it has two columns for %1").arg(name));
            }
        }
        return found;
    }

    std::optional<Pressure> pressure(std::optional<std::size_t> column) const {
        const auto value = column ? table_.number(*column) : std::nullopt;
        if (!value) {
            return std::nullopt;
        }
        return Pressure{*value * (table_.headings()[*column].unit.toLower() == "kpa" ? kMmHgPerKpa : 1.0)};
    }

    Instant time() const {
        const Heading& heading = table_.headings()[time_];
        const auto clock = parseClockTime(table_.cell(time_));
        // A time of day cannot be placed, because the file does not say when the recording began.
        if (clock && (!heading.name.contains("elapsed", Qt::CaseInsensitive) || clock->date.isValid() ||
                      std::ranges::count(table_.cell(time_), ':') != 2)) {
            table_.fail(
                QString("\"%1\" may be a time of day; give the seconds from the start of the recording")
                    .arg(table_.cell(time_).c_str()));
        }
        if (!clock && !heading.unit.isEmpty() && !secondsPerUnit(heading)) {
            table_.fail(QString("\"%1\" is not a known unit of time; use s").arg(heading.unit));
        }
        const double second =
            clock ? clock->seconds
                  : table_.number(time_).value_or(-1.0) * secondsPerUnit(heading).value_or(1.0);
        if (second < 0.0 || second > kLongestRecordingS) {
            table_.fail("the time must be the seconds from the start of the recording");
        }
        return atSecond(second);
    }

    CuffReading readRow() const {
        const Instant taken = time();
        const auto sys = pressure(sys_);
        const auto dia = pressure(dia_);
        if (!sys || !dia) {
            table_.fail("a reading needs both sys and dia");
        }
        const CuffReading reading{taken, CuffMethod::External, *sys, *dia, pressure(map_), pressure(sd_)};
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

    QString path_;
    TableReader table_;
    std::size_t time_ = 0;
    std::optional<std::size_t> sys_ = findColumn("sys|systolic|sbp");
    std::optional<std::size_t> dia_ = findColumn("dia|diastolic|dbp");
    std::optional<std::size_t> map_ = findColumn("map|mean");
    std::optional<std::size_t> sd_ = findColumn("sd");
};

} // namespace

std::vector<CuffReading> readCuffFile(const QString& path) {
    auto readings = CuffTable(path).readAll();
    std::ranges::stable_sort(readings, {}, &CuffReading::time);
    return readings;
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
