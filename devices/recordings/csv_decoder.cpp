#include "devices/recordings/csv_decoder.h"

#include "devices/file_error.h"
#include "devices/known_unit.h"
#include "devices/recordings/csv_rows.h"
#include "devices/recordings/rate_finder.h"
#include "devices/text/time_column.h"

#include <QRegularExpression>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kRowsPerStep = 256;
/// A gap is filled in pieces of this many samples of the fastest channel.
constexpr double kGapPieceSamples = 4096.0;
/// A row is the next sample unless its time is off by more than this share of a sample.
constexpr double kJitterSamples = 0.75;

struct ColumnSurvey {
    RateFinder times;
    /// The error to report about its first cell of text, if it also has numbers.
    std::exception_ptr textError;
};

/// The unit as the engine spells it, also where it ends the name, as in "ECG_uV".
QString unitOfColumn(const Heading& heading) {
    static const QRegularExpression kInName(R"([ _/,]([uµμm]V|mmHg|kPa|(?:deg|°)[CF])$)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression kVolts("^(?:(mi[ck]ro)|(milli))? ?v(?:olts?)?$",
                                           QRegularExpression::CaseInsensitiveOption);
    if (heading.unit.isEmpty()) {
        return kInName.match(heading.name).captured(1);
    }
    if (heading.unit.contains("fahrenheit", Qt::CaseInsensitive)) {
        return "degF";
    }
    const auto volts = kVolts.match(heading.unit);
    if (!volts.hasMatch() || heading.unit.size() == 1) {
        return heading.unit;
    }
    return QString(volts.hasCaptured(1) ? "µV" : (volts.hasCaptured(2) ? "mV" : "V"));
}

/// Whether bare times are a spreadsheet's days since 1900, from 2000 to 2099, of rows whole minutes or less
/// apart.
bool areSerialDays(double first, double rowsPerUnit) {
    const double rowsPerMinute = rowsPerUnit / 1440.0;
    return first >= 36'526.0 && first < 73'051.0 && rowsPerMinute > 0.5 &&
           std::abs(rowsPerMinute / std::round(rowsPerMinute) - 1.0) < 1e-3;
}

class CsvDecoder : public Decoder {
public:
    CsvDecoder(const QString& path, std::optional<double> rateHz) : path_(path), rows_(path, rateHz) {
        files << path;
        CsvRows rows(path, rateHz);
        RateFinder rowTimes;
        std::vector<ColumnSurvey> surveys(rows.table().columns());
        while (rows.next()) {
            // Empty rows at the end are not samples.
            lastSecond_ = rows.table().isRowEmpty() ? lastSecond_ : rows.second();
            rowTimes.add(rows.second());
            surveyRow(rows, surveys);
        }
        rowTimes.finish();
        if (rowTimes.count() == 0) {
            throw FileError(path, "it has no rows of samples");
        }
        rowRateHz_ = rows.givenRateHz().value_or(rowTimes.rateHz());
        if (rowRateHz_ <= 0.0) {
            throw FileError(path, "its times never advance, so they show no sample rate");
        }
        roundingS_ = rowTimes.roundingS();
        for (std::size_t i = 0; i < surveys.size(); ++i) {
            if (i != rows.clockColumn()) {
                addColumn(i, surveys[i], rowTimes);
            }
        }
        if (columns_.empty()) {
            throw FileError(path, "it has no column of samples");
        }
        const Column& fastest = *std::ranges::max_element(columns_, {}, &Column::rateHz);
        gapPieceS_ = kGapPieceSamples / fastest.rateHz;
        info.duration = Duration(length(fastest) / fastest.rateHz);
        info.start = rows.start();
        checkTimes(rows, rateHz);
    }

    bool decodeMore(SampleLists& samples) override {
        for (int i = 0; i < kRowsPerStep; ++i) {
            if (!rowWaits_ && (!rows_.next() || rows_.second() > lastSecond_)) {
                return !std::exchange(finished_, true) && finish(samples);
            }
            rowWaits_ = rows_.second() > reachedS_ + 2.0 * gapPieceS_ + roundingS_;
            if (rowWaits_) {
                reachedS_ += gapPieceS_;
                for (std::size_t c = 0; c < columns_.size(); ++c) {
                    padTo(std::floor(reachedS_ * columns_[c].rateHz), columns_[c], samples[c]);
                }
                return true;
            }
            reachedS_ = rows_.second();
            for (std::size_t c = 0; c < columns_.size(); ++c) {
                place(columns_[c], samples[c]);
            }
        }
        return true;
    }

private:
    struct Column {
        std::size_t index = 0;
        double rateHz = 0.0;
        /// The number of its next sample.
        double next = 0.0;
    };

    static void surveyRow(const CsvRows& rows, std::vector<ColumnSurvey>& surveys) {
        const TableReader& table = rows.table();
        for (std::size_t i = 0; i < surveys.size(); ++i) {
            ColumnSurvey& survey = surveys[i];
            if (i == rows.clockColumn() || (survey.textError && !table.isNumber(i))) {
                continue;
            }
            if (survey.textError) {
                std::rethrow_exception(survey.textError);
            }
            try {
                if (table.number(i)) {
                    survey.times.add(rows.second());
                }
            } catch (const FileError&) {
                if (survey.times.count() > 0 || table.isNumber(i)) {
                    throw;
                }
                survey.textError = std::current_exception();
            }
        }
    }

    void addColumn(std::size_t index, ColumnSurvey& survey, const RateFinder& rowTimes) {
        const auto& headings = rows_.table().headings();
        Heading heading = headings.empty() ? Heading() : headings[index];
        const bool unnamed = heading.name.isEmpty();
        // An unnamed first column is the row numbers that pandas and R write.
        if ((unnamed && (survey.times.count() == 0 || (index == 0 && !headings.empty())) &&
             !survey.textError) ||
            isTimeHeading(heading) || (isDateHeading(heading) && survey.textError)) {
            return;
        }
        heading.name = unnamed ? QString("column %1").arg(index + 1) : heading.name;
        if (survey.textError) {
            if (roleOfName(heading.name.toStdString()) != Role::Unknown) {
                std::rethrow_exception(survey.textError);
            }
            warnings
                << QString("%1: \"%2\" holds text, not samples, and is left out").arg(path_, heading.name);
            return;
        }
        survey.times.finish();
        const bool ownRate = !rows_.givenRateHz() && survey.times.count() < rowTimes.count() &&
                             survey.times.isRegular(1.5 * rowTimes.typicalStepS());
        columns_.push_back({index, ownRate ? survey.times.rateHz() : rowRateHz_});
        info.channels.push_back(namedChannel(heading.name.toStdString(), unitOfColumn(heading).toStdString(),
                                             columns_.back().rateHz));
        const Channel& channel = info.channels.back();
        if ((channel.role == Role::Ecg || channel.role == Role::Arterial) && !channel.unit.empty() &&
            !hasKnownUnit(channel)) {
            warnings << QString("%1: the unit \"%2\" of %3 is not known, so its values are not converted")
                            .arg(path_, heading.unit, heading.name);
        }
    }

    void checkTimes(const CsvRows& rows, std::optional<double> askedRateHz) {
        // Whole milliseconds taken as seconds give a rate of at most 1 Hz.
        if (rows.isUnitAssumed() && rowRateHz_ <= 1.0) {
            throw FileError(path_, "its time column has no unit and could be seconds or milliseconds; head "
                                   "it time_s or time_ms");
        }
        if (rows.isUnitAssumed() && areSerialDays(rows.firstSecond(), rowRateHz_)) {
            throw FileError(path_,
                            "its times look like a spreadsheet's day numbers; format them as dates and "
                            "times, or head them time_s if they are seconds");
        }
        if (rows.isDateAmbiguous()) {
            warnings << QString(
                            "%1: its start is left unknown, because its date could have the day or the month "
                            "first; head the column like \"Time [dd/mm/yyyy]\"")
                            .arg(path_);
        }
        if (askedRateHz && !rows.givenRateHz() && std::abs(*askedRateHz / rowRateHz_ - 1.0) > 1e-3) {
            warnings << QString("%1: --rate is not used, because the time column gives %2 Hz")
                            .arg(path_, QString::number(rowRateHz_));
        }
        if (roundingS_ > 0.0) {
            warnings << QString("%1: some times repeat; the rows are taken as evenly spaced").arg(path_);
        }
        if (std::abs(rows.firstSecond()) * rowRateHz_ > 1.5) {
            warnings << QString("%1: its first row is at %2 s; all times count from that row")
                            .arg(path_, QString::number(rows.firstSecond()));
        }
    }

    double length(const Column& column) const {
        return std::floor(lastSecond_ * column.rateHz + (column.rateHz == rowRateHz_ ? 0.5 : 1e-3)) + 1.0;
    }

    static void padTo(double sample, Column& column, std::vector<double>& list) {
        if (sample > column.next) {
            list.insert(list.end(), static_cast<std::size_t>(sample - column.next), kMissing);
            column.next = sample;
        }
    }

    void place(Column& column, std::vector<double>& list) {
        const auto value = rows_.table().number(column.index);
        const double position = rows_.second() * column.rateHz;
        const double tolerance = std::max(kJitterSamples, 1.01 * roundingS_ * column.rateHz);
        if (!value && column.rateHz != rowRateHz_) {
            padTo(std::floor(position - tolerance), column, list);
            return;
        }
        if (position < column.next - tolerance) {
            droppedValues_ += value ? 1 : 0;
            return;
        }
        if (position > column.next + tolerance) {
            padTo(std::round(position), column, list);
        }
        list.push_back(value.value_or(kMissing));
        column.next += 1.0;
    }

    bool finish(SampleLists& samples) {
        for (std::size_t c = 0; c < columns_.size(); ++c) {
            padTo(length(columns_[c]) - std::floor(roundingS_ * columns_[c].rateHz), columns_[c], samples[c]);
        }
        if (droppedValues_ > 0) {
            warnings
                << QString("%1: its times are uneven; %2 values came too early for the rate and are left out")
                       .arg(path_, QString::number(droppedValues_));
        }
        return true;
    }

    QString path_;
    CsvRows rows_;
    std::vector<Column> columns_;
    double rowRateHz_ = 0.0;
    double roundingS_ = 0.0;
    double lastSecond_ = 0.0;
    double gapPieceS_ = 0.0;

    double reachedS_ = 0.0;
    bool rowWaits_ = false;
    bool finished_ = false;
    std::int64_t droppedValues_ = 0;
};

} // namespace

std::unique_ptr<Decoder> openCsv(const QString& path, std::optional<double> rateHz) {
    return std::make_unique<CsvDecoder>(path, rateHz);
}

} // namespace pulseward
