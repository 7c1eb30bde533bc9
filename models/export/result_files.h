#pragma once

#include "algorithms/engine.h"
#include "models/export/table_file.h"

#include <map>

namespace pulseward {

// Each adds a row's cells after those for its time.
TableFile& addCells(TableFile& file, const Beat& beat);
TableFile& addCells(TableFile& file, const Vitals& vitals);
TableFile& addCells(TableFile& file, const CuffReading& reading);
TableFile& addCells(TableFile& file, const Alarm& alarm);

/// Writes the engine's output as beats.csv, vitals.csv, alarms.csv and cuff.csv. Throws FileError.
class ResultFiles {
public:
    /// `folder` must exist. Files already in it stay as they are until commit().
    explicit ResultFiles(const QString& folder);

    void write(const EngineOutput& output);
    void commit();

private:
    void write(const Alarm& alarm);

    TableFile beats_;
    TableFile vitals_;
    TableFile alarms_;
    TableFile cuff_;
    /// Rows are in order of start, so each waits until it and all before it have ended.
    std::map<std::pair<Instant, std::uint64_t>, Alarm> waiting_;
};

} // namespace pulseward
