#include "models/ward/station_file.h"

#include "devices/file_error.h"
#include "models/ward/event_journal.h"
#include "models/ward/wire_json.h"

#include <QDir>
#include <QFileInfo>

namespace pulseward {
namespace {

constexpr std::int64_t kStationFileVersion = 1;
constexpr qsizetype kMostRecordBytes = 8 << 20;
constexpr qsizetype kMostItems = 4096;
/// Stands where the wire wants the name of a journal or a session, and the station has none.
constexpr const char* kNoName = "-";

Database::Access accessTo(const QString& path) {
    QDir().mkpath(QFileInfo(path).absolutePath());
    return QFileInfo::exists(path) ? Database::Access::Write : Database::Access::Create;
}

QByteArray eventBytes(const WardEvent& kept) {
    wire::Event event{{kNoName, 1}, kept.event, kept.stayId, kept.patientId, kept.patientName};
    if (event.event.session.isEmpty()) {
        event.event.session = kNoName;
    }
    return wire::encode(event);
}

WardEvent readEvent(const QString& bed, const QByteArray& bytes) {
    wire::Event event;
    wire::read(bytes, event);
    if (event.event.session == kNoName) {
        event.event.session.clear();
    }
    return {bed, event.event, event.stayId, event.patientId, event.patientName};
}

QByteArray bedBytes(const KnownBed& bed) {
    QJsonObject json;
    wire::put(json, "expected", bed.expected);
    if (!bed.details.session.isEmpty()) {
        wire::put(json, "details", QString::fromUtf8(wire::encode(bed.details)));
    }
    if (!bed.state.session.isEmpty()) {
        wire::put(json, "state", QString::fromUtf8(wire::encode(wire::State{bed.state, {kNoName}})));
    }
    wire::put(json, "journal", bed.cursor.journal);
    wire::put(json, "taken", bed.cursor.taken);
    wire::put(json, "last", bed.cursor.last);
    wire::put(json, "before", bed.cursor.before);
    QJsonArray shown;
    for (const OccurrenceName& name : bed.shown) {
        shown.append(QJsonObject{{"session", name.session}, {"id", static_cast<qint64>(name.id)}});
    }
    wire::put(json, "shown", shown);
    QJsonArray missed;
    for (const WardEvent& event : bed.missed) {
        missed.append(QString::fromUtf8(eventBytes(event)));
    }
    wire::put(json, "missed", missed);
    return wire::compact(json);
}

KnownBed readBed(const QString& name, const QByteArray& bytes) {
    const auto json = wire::ObjectReader::parse(bytes, kMostRecordBytes);
    KnownBed bed{
        .name = name,
        .expected = json.get<bool>("expected"),
        .cursor = {json.text("journal"), json.count("taken"), json.count("last"), json.count("before")}};
    if (json.has("details")) {
        wire::read(json.get<QString>("details").toUtf8(), bed.details);
    }
    if (json.has("state")) {
        wire::State state;
        wire::read(json.get<QString>("state").toUtf8(), state);
        bed.state = std::move(state.bed);
    }
    for (const QJsonValue each : json.array("shown", kMostItems)) {
        const auto shown = wire::ObjectReader::of(each, "shown");
        bed.shown.push_back({shown.id("session"), shown.count("id")});
    }
    for (const QJsonValue each : json.array("missed", kMostItems)) {
        bed.missed.push_back(readEvent(name, each.toString().toUtf8()));
    }
    return bed;
}

template <typename Rows>
Rows readRows(Database& database, const char* sql, const auto& read) {
    Rows rows;
    try {
        database.query(sql, {}, [&](const SqlRow& row) { rows.push_back(read(row.text(0), row.blob(1))); });
    } catch (const wire::MalformedPayload& failure) {
        throw FileError(database.path(), QString("the file is damaged (%1)").arg(failure.what()));
    }
    return rows;
}

} // namespace

StationFile::StationFile(const QString& path) : database_(path, accessTo(path)) {
    if (!database_.claim()) {
        throw FileError(path, "another station of the same name is using it");
    }
    std::int64_t version = 0;
    database_.query("PRAGMA user_version", {}, [&](const SqlRow& row) { version = row.integer(0); });
    if (version > kStationFileVersion) {
        throw FileError(
            path, QString("it is from a newer version of Pulseward (format %1; this one reads up to %2)")
                      .arg(version)
                      .arg(kStationFileVersion));
    }
    database_.script("PRAGMA secure_delete = ON");
    if (version == 0) {
        database_.transaction([this] {
            database_.script(
                "CREATE TABLE beds (name TEXT PRIMARY KEY, body BLOB NOT NULL);"
                "CREATE TABLE history (number INTEGER PRIMARY KEY, bed TEXT, body BLOB NOT NULL);"
                "PRAGMA user_version = 1");
        });
    }
}

std::vector<KnownBed> StationFile::beds() {
    return readRows<std::vector<KnownBed>>(database_, "SELECT name, body FROM beds", readBed);
}

std::deque<WardEvent> StationFile::history() {
    return readRows<std::deque<WardEvent>>(database_, "SELECT bed, body FROM history ORDER BY number",
                                           readEvent);
}

void StationFile::dropOldNames() {
    const QDateTime now = QDateTime::currentDateTime();
    std::map<std::int64_t, QByteArray> changed;
    database_.query("SELECT number, body FROM history", {}, [&](const SqlRow& row) {
        if (std::optional<QByteArray> body = withoutOldName(row.blob(1), now)) {
            changed.emplace(row.integer(0), std::move(*body));
        }
    });
    database_.transaction([&] {
        for (const auto& [number, body] : changed) {
            database_.run("UPDATE history SET body = ? WHERE number = ?", {body, number});
        }
    });
    database_.script("PRAGMA wal_checkpoint(TRUNCATE)");
}

void StationFile::save(const std::map<QString, KnownBed>& beds, const std::vector<StationEntry>& entries) {
    database_.transaction([&] {
        for (const auto& [name, bed] : beds) {
            database_.run("INSERT OR REPLACE INTO beds VALUES (?, ?)", {name, bedBytes(bed)});
        }
        for (const StationEntry& entry : entries) {
            database_.run("INSERT INTO history (bed, body) VALUES (?, ?)",
                          {entry.event.bed, eventBytes(entry.event)});
        }
        database_.run("DELETE FROM history WHERE number <= (SELECT max(number) FROM history) - ?",
                      {static_cast<std::int64_t>(kStationHistoryLength)});
    });
}

} // namespace pulseward
