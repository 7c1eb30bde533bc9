#pragma once

#include "devices/file_error.h"
#include "models/storage/damaged_file.h"
#include "models/storage/database.h"
#include "models/storage/stay.h"
#include "models/storage/stored_names.h"

namespace pulseward {

/// "PWst", in the header of the SQLite file.
inline constexpr std::int64_t kStayApplicationId = 0x50577374;
inline constexpr std::int64_t kStayVersion = 1;

/// Makes the tables in an empty file, inside a transaction.
void createStaySchema(Database& database);
/// Throws FileError unless it is a stay of a version that this program knows.
void checkStaySchema(Database& database);
/// The path, once a connection that changes nothing has found a stay there. Throws FileError.
const QString& checkedStayPath(const QString& path);
/// Brings a stay up to kStayVersion, inside a transaction.
void upgradeStaySchema(Database& database);

StayInfo readStayInfo(Database& database);

/// Runs `work`, and turns a DamagedRow into a FileError.
template <typename Work>
auto reportingDamage(const Database& database, const Work& work) {
    try {
        return work();
    } catch (const DamagedRow& damage) {
        throw DamagedFile(database.path(), QString("the file is damaged (%1)").arg(damage.what()));
    }
}

} // namespace pulseward
