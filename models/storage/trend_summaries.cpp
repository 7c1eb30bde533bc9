#include "models/storage/trend_summaries.h"

#include "models/storage/database.h"
#include "models/storage/series_records.h"
#include "models/storage/series_table.h"
#include "models/storage/stored_names.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace pulseward {
namespace {

/// Both divide a page.
constexpr std::array<std::int64_t, 2> kSummarySeconds{16, 128};
/// A step holds at least this many summaries, so that rounding it up costs few points.
constexpr std::int64_t kFewestSummariesInStep = 2;
/// Below this many summaries, deflating saves nothing.
constexpr std::size_t kWorthDeflating = 16;

/// Of the values in some seconds, in hundredths.
struct TrendTally {
    double count = 0.0;
    double sum = 0.0;
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();
    double sdCount = 0.0;
    double sdSum = 0.0;

    void add(const TrendTally& other) {
        count += other.count;
        sum += other.sum;
        lowest = std::min(lowest, other.lowest);
        highest = std::max(highest, other.highest);
        sdCount += other.sdCount;
        sdSum += other.sdSum;
    }
};

std::int64_t secondOf(RecordBlock::Record vitals) {
    return vitals.front() / kRecordTicksPerSecond;
}

std::optional<TrendTally> tallyOfSecond(RecordBlock::Record vitals, Vital vital) {
    const auto whole = vitalInRecord(vitals, vital);
    if (!whole) {
        return std::nullopt;
    }
    const auto value = static_cast<double>(*whole);
    const auto sd = sdInRecord(vitals, vital);
    return TrendTally{1.0, value, value, value, sd ? 1.0 : 0.0, static_cast<double>(sd.value_or(0))};
}

TrendTally tallyOfSummary(RecordBlock::Record summary) {
    if (summary.size() < 7 || summary[1] < 1 || summary[3] > summary[4]) {
        throw DamagedRow("an impossible summary");
    }
    const auto at = [&](std::size_t column) { return static_cast<double>(summary[column]); };
    return {at(1), at(2), at(3), at(4), at(5), at(6)};
}

/// The tallies of the seconds from `first` to just before `end`, in steps that are aligned to signal time.
class TrendSteps {
public:
    TrendSteps(std::int64_t first, std::int64_t end, std::int64_t step)
        : first_(first), end_(end), step_(step) {}

    void add(std::int64_t second, const std::optional<TrendTally>& tally) {
        if (tally && second >= first_ && second < end_) {
            // Mostly it is the step that was added to last.
            tallies_.try_emplace(tallies_.end(), second / step_)->second.add(*tally);
        }
    }

    RecordBlock summaries() const {
        RecordBlock block;
        for (const auto& [number, tally] : tallies_) {
            block.add(std::array<std::int64_t, 7>{number * step_, std::llround(tally.count),
                                                  std::llround(tally.sum), std::llround(tally.lowest),
                                                  std::llround(tally.highest), std::llround(tally.sdCount),
                                                  std::llround(tally.sdSum)});
        }
        return block;
    }

    std::vector<TrendRun> runs() const {
        std::vector<TrendRun> runs;
        std::int64_t following = -1;
        for (const auto& [number, tally] : tallies_) {
            const std::int64_t begin = std::max(first_, number * step_);
            const std::int64_t stop = std::min(end_, (number + 1) * step_);
            TrendPoint point{.time = atSecond(static_cast<double>(begin + stop - 1) / 2.0),
                             .mean = tally.sum / tally.count / kRecordStepsPerUnit,
                             .lowest = tally.lowest / kRecordStepsPerUnit,
                             .highest = tally.highest / kRecordStepsPerUnit};
            if (tally.sdCount > 0.0) {
                point.sd = tally.sdSum / tally.sdCount / kRecordStepsPerUnit;
            }
            (number == following ? runs.back() : runs.emplace_back()).push_back(point);
            following = number + 1;
        }
        return runs;
    }

private:
    std::int64_t first_;
    std::int64_t end_;
    std::int64_t step_;
    std::map<std::int64_t, TrendTally> tallies_;
};

} // namespace

void writeTrendSummaries(Database& database, std::int64_t page, const RecordBlock& vitals) {
    for (const Vital vital : kAllVitals) {
        for (const std::int64_t step : kSummarySeconds) {
            TrendSteps steps(0, (page + 1) * kSeriesPageSeconds, step);
            for (std::size_t place = 0; place < vitals.size(); ++place) {
                steps.add(secondOf(vitals[place]), tallyOfSecond(vitals[place], vital));
            }
            if (const RecordBlock block = steps.summaries(); block.size() > 0) {
                database.run("INSERT INTO trends VALUES (?, ?, ?, ?)",
                             {static_cast<std::int64_t>(vital), step, page,
                              block.pack(block.size() >= kWorthDeflating)});
            }
        }
    }
}

std::vector<TrendRun> readTrend(Database& database, Duration length, Vital vital, TimeSpan span,
                                int mostPoints) {
    const double from = std::ceil(std::max(seconds(span.from), 0.0));
    const double to = std::floor(std::min(seconds(span.to), seconds(length)));
    if (mostPoints < 1 || std::isnan(from + to) || from > to) {
        return {};
    }
    const auto first = static_cast<std::int64_t>(from);
    const auto end = static_cast<std::int64_t>(to) + 1;
    const double asked = std::round(seconds(std::min(span.length(), kLongestStay)));
    std::int64_t step =
        mostPoints < 2 ? end : std::max(1LL, std::llround(std::ceil(asked / (mostPoints - 1))));
    std::int64_t summary = 1;
    for (const std::int64_t each : kSummarySeconds) {
        summary = step >= kFewestSummariesInStep * each ? each : summary;
    }
    step = (step + summary - 1) / summary * summary;

    TrendSteps steps(first, end, step);
    const EachRecord addSecond = [&](RecordBlock::Record vitals) {
        steps.add(secondOf(vitals), tallyOfSecond(vitals, vital));
    };
    const std::int64_t firstPage = first / kSeriesPageSeconds;
    const std::int64_t lastPage = (end - 1) / kSeriesPageSeconds;
    if (summary == 1 || firstPage == lastPage) {
        readPackedSeries(database, Series::Vitals, firstPage, lastPage, addSecond);
    } else {
        // The span may end within a summary, so its outer pages are read second by second.
        readPackedSeries(database, Series::Vitals, firstPage, firstPage, addSecond);
        database.query("SELECT records FROM trends WHERE vital = ? AND step = ? AND page > ? AND page < ?",
                       {static_cast<std::int64_t>(vital), summary, firstPage, lastPage},
                       [&](const SqlRow& row) {
                           const RecordBlock block = RecordBlock::unpack(row.blob(0));
                           for (std::size_t place = 0; place < block.size(); ++place) {
                               steps.add(block[place].front(), tallyOfSummary(block[place]));
                           }
                       });
        readPackedSeries(database, Series::Vitals, lastPage, lastPage, addSecond);
    }
    readSeriesTail(database, Series::Vitals, firstPage, lastPage, addSecond);
    return steps.runs();
}

} // namespace pulseward
