#include "models/storage/series_table.h"

#include "models/storage/database.h"
#include "models/storage/series_records.h"
#include "models/storage/stored_names.h"
#include "models/storage/trend_summaries.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pulseward {
namespace {

/// Records from before an upgrade may be narrower.
void addTo(std::vector<RecordBlock>& blocks, RecordBlock::Record record) {
    if (blocks.empty() || blocks.back().size() == RecordBlock::kMostRecords ||
        blocks.back().width() != record.size()) {
        blocks.emplace_back();
    }
    blocks.back().add(record);
}

void readRecords(Database& database, const char* sql, Series series, std::int64_t firstPage,
                 std::int64_t lastPage, const EachRecord& each) {
    database.query(sql, {static_cast<std::int64_t>(series), firstPage, lastPage}, [&](const SqlRow& row) {
        const RecordBlock block = RecordBlock::unpack(row.blob(0));
        for (std::size_t place = 0; place < block.size(); ++place) {
            each(block[place]);
        }
    });
}

std::int64_t pageOf(RecordBlock::Record record) {
    return seriesPageOf(static_cast<double>(record.front()) / kRecordTicksPerSecond);
}

} // namespace

std::int64_t seriesPageOf(double second) {
    const double bounded = std::fmin(std::fmax(second, -seconds(kLongestStay)), seconds(kLongestStay));
    return static_cast<std::int64_t>(std::floor(bounded / kSeriesPageSeconds));
}

void SeriesWriter::add(RecordBlock::Record record) {
    addTo(waiting_[pageOf(record)], record);
}

void SeriesWriter::write(Database& database, bool last) const {
    for (const auto& [page, blocks] : waiting_) {
        for (const RecordBlock& block : blocks) {
            database.run("INSERT INTO series_tail VALUES (?, ?, ?)",
                         {static_cast<std::int64_t>(series_), page, block.pack(false)});
        }
    }
    if (last) {
        packBefore(database, std::numeric_limits<std::int64_t>::max());
    } else if (!waiting_.empty() && (waiting_.size() > 1 || waiting_.begin()->first != openPage_)) {
        packBefore(database, waiting_.rbegin()->first);
    }
}

void SeriesWriter::packBefore(Database& database, std::int64_t endPage) const {
    const auto series = static_cast<std::int64_t>(series_);
    std::map<std::int64_t, std::vector<RecordBlock>> pages;
    readSeriesTail(database, series_, std::numeric_limits<std::int64_t>::min(), endPage - 1,
                   [&](RecordBlock::Record record) { addTo(pages[pageOf(record)], record); });
    database.run("DELETE FROM series_tail WHERE series = ? AND page < ?", {series, endPage});
    for (const auto& [page, blocks] : pages) {
        for (const RecordBlock& block : blocks) {
            database.run("INSERT INTO series VALUES (?, ?, ?)", {series, page, block.pack(true)});
            if (series_ == Series::Vitals) {
                writeTrendSummaries(database, page, block);
            }
        }
    }
}

void SeriesWriter::committed() {
    if (!waiting_.empty()) {
        openPage_ = waiting_.rbegin()->first;
    }
    dropWaiting();
}

std::size_t SeriesWriter::waitingBytes() const {
    std::size_t cells = 0;
    for (const auto& [page, blocks] : waiting_) {
        for (const RecordBlock& block : blocks) {
            cells += block.size() * block.width();
        }
    }
    return cells * sizeof(std::int64_t);
}

void readPackedSeries(Database& database, Series series, std::int64_t firstPage, std::int64_t lastPage,
                      const EachRecord& each) {
    readRecords(database,
                "SELECT records FROM series WHERE series = ? AND page BETWEEN ? AND ? ORDER BY page, rowid",
                series, firstPage, lastPage, each);
}

void readSeriesTail(Database& database, Series series, std::int64_t firstPage, std::int64_t lastPage,
                    const EachRecord& each) {
    readRecords(database,
                "SELECT records FROM series_tail WHERE series = ? AND page BETWEEN ? AND ? ORDER BY rowid",
                series, firstPage, lastPage, each);
}

} // namespace pulseward
