#pragma once

#include "models/storage/record_block.h"

#include <functional>
#include <map>
#include <optional>

namespace pulseward {

class Database;

/// The numbers are stored.
enum class Series : std::int64_t { Vitals = 1, Beats = 2, SensorValues = 3 };

/// Records are filed by the page of time that they lie in.
inline constexpr std::int64_t kSeriesPageSeconds = 1024;

std::int64_t seriesPageOf(double second);

/// Appends each commit's few records to a tail, and packs those of a page once it is over.
class SeriesWriter {
public:
    explicit SeriesWriter(Series series) : series_(series) {}

    void add(RecordBlock::Record record);
    /// As in WaveformWriter.
    void write(Database& database, bool last) const;
    void committed();
    std::size_t waitingBytes() const;
    void dropWaiting() { waiting_.clear(); }

private:
    void packBefore(Database& database, std::int64_t endPage) const;

    Series series_;
    std::map<std::int64_t, std::vector<RecordBlock>> waiting_;
    /// The tail is known to hold no page but this.
    std::optional<std::int64_t> openPage_;
};

using EachRecord = std::function<void(RecordBlock::Record)>;

/// The records of the pages from `firstPage` to `lastPage`. These two throw DamagedRow.
void readPackedSeries(Database& database, Series series, std::int64_t firstPage, std::int64_t lastPage,
                      const EachRecord& each);
void readSeriesTail(Database& database, Series series, std::int64_t firstPage, std::int64_t lastPage,
                    const EachRecord& each);

} // namespace pulseward
