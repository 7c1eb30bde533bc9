#pragma once

#include "models/export/stay_export.h"
#include "models/export/table_file.h"

namespace pulseward {

/// The tables that stand beside a stay's waveforms in NAME.csv: NAME.vitals.csv, NAME.beats.csv,
/// NAME.alarms.csv, NAME.cuff.csv and NAME.notes.csv. All are written even if empty, so that none is left
/// from an earlier export.
class StayTables {
public:
    static QStringList filesBeside(const QString& path);

    /// Writes them, but they appear only on commit(). Both throw FileError.
    StayTables(const StayExport& job, const QString& path);
    void commit();

private:
    TableFile& addTime(TableFile& file, std::optional<Instant> time, int decimals) const;
    void writeEvents();

    const StayExport& job_;
    TableFile vitals_;
    TableFile beats_;
    TableFile alarms_;
    TableFile cuff_;
    TableFile notes_;
};

} // namespace pulseward
