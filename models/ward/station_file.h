#pragma once

#include "models/storage/database.h"
#include "models/ward/station_record.h"

#include <map>

namespace pulseward {

inline constexpr std::size_t kStationHistoryLength = 2000;

/// The beds that a station knows and its history, in an SQLite file that only its owner can read. Every
/// failure is a FileError. Use it from one thread at a time.
class StationFile {
public:
    /// Makes the file and its folder if need be, and keeps other programs out of it.
    explicit StationFile(const QString& path);

    std::vector<KnownBed> beds();
    std::deque<WardEvent> history();
    /// From the history, as withoutOldName() does.
    void dropOldNames();
    /// In one step, so that a cursor never disagrees with the history.
    void save(const std::map<QString, KnownBed>& beds, const std::vector<StationEntry>& entries);

private:
    Database database_;
};

} // namespace pulseward
