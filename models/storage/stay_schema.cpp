#include "models/storage/stay_schema.h"

#include "models/storage/stay_json.h"
#include "models/storage/waveform_writer.h"

#include <array>

namespace pulseward {
namespace {

/// Version 1, as released. Every change is a step in kUpgrades.
constexpr const char* kFirstSchema = R"(
CREATE TABLE stay (
    id TEXT NOT NULL, origin TEXT NOT NULL, source_name TEXT NOT NULL, length REAL NOT NULL,
    sounded_alarms INTEGER NOT NULL, patient TEXT, closed TEXT);
CREATE TABLE resume (id INTEGER PRIMARY KEY, state BLOB NOT NULL);
CREATE TABLE channels (number INTEGER PRIMARY KEY, body TEXT NOT NULL);
CREATE TABLE clock (
    time REAL PRIMARY KEY, utc_ms INTEGER NOT NULL, offset_s INTEGER NOT NULL) WITHOUT ROWID;
CREATE TABLE events (
    id INTEGER PRIMARY KEY, kind TEXT NOT NULL, time REAL NOT NULL, until REAL NOT NULL, body TEXT NOT NULL);
CREATE INDEX events_in_time ON events (kind, time, until);
CREATE TABLE limits (id INTEGER PRIMARY KEY, body TEXT NOT NULL);
CREATE TABLE alarms (
    id INTEGER PRIMARY KEY, start REAL NOT NULL, until REAL, limits INTEGER NOT NULL, body TEXT NOT NULL);
CREATE INDEX alarms_in_time ON alarms (start, until);
CREATE TABLE postures (
    start INTEGER PRIMARY KEY, until INTEGER NOT NULL, posture INTEGER NOT NULL, activity INTEGER NOT NULL);
CREATE TABLE series (series INTEGER NOT NULL, page INTEGER NOT NULL, records BLOB NOT NULL);
CREATE INDEX series_in_time ON series (series, page);
CREATE TABLE series_tail (series INTEGER NOT NULL, page INTEGER NOT NULL, records BLOB NOT NULL);
CREATE TABLE trends (
    vital INTEGER NOT NULL, step INTEGER NOT NULL, page INTEGER NOT NULL, records BLOB NOT NULL);
CREATE INDEX trends_in_time ON trends (vital, step, page);
)";

/// The script at place n takes a file from version n + 1 to n + 2. Only a writer upgrades, so StayReader has
/// to go on reading every version.
constexpr std::array<const char*, kStayVersion - 1> kUpgrades{};

/// Beyond any recording's.
constexpr std::size_t kMostChannels = 65'536;
/// The year 10000, and the widest offset that a time zone has.
constexpr std::int64_t kLatestUtcMs = 253'402'300'800'000;
constexpr std::int64_t kWidestOffsetS = 16 * 3600;

std::int64_t pragma(Database& database, const char* sql) {
    std::int64_t value = 0;
    database.query(sql, {}, [&](const SqlRow& row) { value = row.integer(0); });
    return value;
}

void setPragma(Database& database, const char* name, std::int64_t value) {
    database.script(qPrintable(QString("PRAGMA %1 = %2").arg(name).arg(value)));
}

StayClock readClock(Database& database) {
    StayClock clock;
    database.query("SELECT time, utc_ms, offset_s FROM clock", {}, [&](const SqlRow& row) {
        const std::int64_t utc = row.integer(1);
        const std::int64_t offset = row.integer(2);
        if (utc < -kLatestUtcMs || utc > kLatestUtcMs || offset < -kWidestOffsetS ||
            offset > kWidestOffsetS) {
            throw DamagedRow("an impossible time of day");
        }
        clock.mark(fromStoredTime(row.real(0)),
                   QDateTime::fromMSecsSinceEpoch(utc, Qt::OffsetFromUTC, static_cast<int>(offset)));
    });
    return clock;
}

} // namespace

void createStaySchema(Database& database) {
    database.script(kFirstSchema);
    database.script(kWaveformSchema);
    setPragma(database, "application_id", kStayApplicationId);
    setPragma(database, "user_version", 1);
    upgradeStaySchema(database);
}

void checkStaySchema(Database& database) {
    const std::int64_t version = pragma(database, "PRAGMA user_version");
    if (pragma(database, "PRAGMA application_id") != kStayApplicationId || version < 1) {
        throw FileError(database.path(), "it is not a Pulseward stay");
    }
    if (version > kStayVersion) {
        throw FileError(
            database.path(),
            QString("it is from a newer version of Pulseward (format %1; this one reads up to %2)")
                .arg(version)
                .arg(kStayVersion));
    }
}

const QString& checkedStayPath(const QString& path) {
    Database database(path, Database::Access::Read);
    checkStaySchema(database);
    return path;
}

void upgradeStaySchema(Database& database) {
    checkStaySchema(database);
    for (std::int64_t version = pragma(database, "PRAGMA user_version"); version < kStayVersion; ++version) {
        database.script(kUpgrades.at(static_cast<std::size_t>(version - 1)));
        setPragma(database, "user_version", version + 1);
    }
}

StayInfo readStayInfo(Database& database) {
    StayInfo info{.path = database.path(), .id = {}};
    database.query(
        "SELECT id, origin, source_name, length, sounded_alarms, patient, closed FROM stay LIMIT 1", {},
        [&](const SqlRow& row) {
            info.id = row.text(0);
            info.origin = fromStoredText<Origin>(row.text(1));
            info.sourceName = row.text(2);
            info.length = fromStoredTime(row.real(3)).time_since_epoch();
            info.soundedAlarms = static_cast<int>(row.integer(4));
            if (!row.isNull(5)) {
                info.patient = fromBody<Patient>(row.blob(5));
            }
            info.closed = QDateTime::fromString(row.text(6), Qt::ISODateWithMs);
        });
    if (info.id.isEmpty() || info.length < 0s) {
        throw DamagedRow("its description is missing");
    }
    database.query("SELECT number, body FROM channels ORDER BY number", {}, [&](const SqlRow& row) {
        if (row.integer(0) != std::ssize(info.channels) || info.channels.size() >= kMostChannels) {
            throw DamagedRow("a channel is missing");
        }
        info.channels.push_back(fromBody<Channel>(row.blob(1)));
    });
    info.clock = readClock(database);
    return info;
}

} // namespace pulseward
