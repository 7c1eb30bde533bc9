#pragma once

#include "models/storage/record_block.h"
#include "models/storage/stay.h"
#include "models/trends.h"

namespace pulseward {

class Database;

/// Stores the sums and extremes of a block of vitals that is being packed.
void writeTrendSummaries(Database& database, std::int64_t page, const RecordBlock& vitals);

/// As Trends::runs() on a stay of that length, but a step of more than half a minute is rounded up to a whole
/// number of summaries. Throws DamagedRow.
std::vector<TrendRun> readTrend(Database& database, Duration length, Vital vital, TimeSpan span,
                                int mostPoints);

} // namespace pulseward
