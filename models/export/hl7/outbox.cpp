#include "models/export/hl7/outbox.h"

#include "devices/file_error.h"
#include "models/export/hl7/segment.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace pulseward {
namespace {

constexpr std::int64_t kVersion = 1;
/// So few messages delay an alarm only for a moment, and so it waits its turn.
constexpr std::size_t kShortBacklog = 5;
constexpr std::size_t kMostRejected = 1000;

constexpr const char* kSchema = R"(
    CREATE TABLE waiting (number INTEGER PRIMARY KEY, id BLOB NOT NULL UNIQUE, message BLOB NOT NULL, alarm BLOB);
    CREATE TABLE open_alarms (alarm BLOB PRIMARY KEY, id BLOB NOT NULL, message BLOB NOT NULL);
    CREATE TABLE rejected (number INTEGER PRIMARY KEY, id BLOB NOT NULL, message BLOB NOT NULL, reason TEXT);
    PRAGMA user_version = 1)";
/// They keep their order, and come before those that wait.
constexpr const char* kRestoreRejected = R"(
    INSERT OR IGNORE INTO waiting (number, id, message, alarm)
        SELECT number - (SELECT max(number) FROM rejected) - 1 + (SELECT coalesce(min(number), 1) FROM waiting),
            id, message, CASE WHEN instr(message, '|ORU^R40^') THEN id END FROM rejected;
    DELETE FROM rejected)";

void prepare(Database& database) {
    if (!database.claim()) {
        throw FileError(database.path(), "another Pulseward is using it; give this one its own --data");
    }
    std::int64_t version = 0;
    database.query("PRAGMA user_version", {}, [&](const SqlRow& row) { version = row.integer(0); });
    if (version == 0) {
        database.transaction([&] { database.script(kSchema); });
    } else if (version != kVersion) {
        throw FileError(database.path(), "it was written by a newer Pulseward");
    }
    // Delivered messages name patients, and must not linger in free pages.
    database.script("PRAGMA secure_delete = ON");
}

void insert(Database& database, const Hl7Outgoing& message) {
    database.run("INSERT OR IGNORE INTO waiting (id, message, alarm) VALUES (?, ?, ?)",
                 {message.controlId, message.text, message.alarmId});
}

std::vector<Hl7Outgoing> messagesOf(Database& database, const char* sql) {
    std::vector<Hl7Outgoing> messages;
    database.query(sql, {}, [&](const SqlRow& row) {
        messages.push_back({row.blob(0), row.blob(1), row.blob(2)});
    });
    return messages;
}

} // namespace

Hl7Outbox::Hl7Outbox(QString path, std::size_t capacity, bool resendsRejected)
    : path_(std::move(path)), capacity_(capacity), resendsRejected_(resendsRejected) {}

void Hl7Outbox::add(Hl7Outgoing message) {
    if (message.isAlarm()) {
        // An alarm that came and went while the file was not open has left nothing in it.
        if (message.lastWord.isEmpty() && !database_) {
            alarmChanges_.erase(message.alarmId);
        } else {
            alarmChanges_[message.alarmId] = {std::exchange(message.lastWordId, {}),
                                              std::exchange(message.lastWord, {})};
        }
    }
    std::deque<Entry>& lane = message.isAlarm() ? alarms_ : vitals_;
    lane.push_back({std::move(message), nextOrder_++});
    trim();
}

void Hl7Outbox::trim() {
    while (size() > capacity_) {
        ++(vitals_.empty() ? dropped_.alarms : dropped_.vitals);
        remove(QByteArray((vitals_.empty() ? alarms_ : vitals_).front().message.controlId));
    }
}

const Hl7Outgoing* Hl7Outbox::next() const {
    if (alarms_.empty()) {
        return vitals_.empty() ? nullptr : &vitals_.front().message;
    }
    const bool isVitalsTurn =
        !vitals_.empty() && vitals_.size() <= kShortBacklog && vitals_.front().order < alarms_.front().order;
    return &(isVitalsTurn ? vitals_ : alarms_).front().message;
}

std::optional<Hl7Outgoing> Hl7Outbox::take(const QByteArray& controlId) {
    for (std::deque<Entry>* lane : {&vitals_, &alarms_}) {
        const auto entry = std::ranges::find_if(
            *lane, [&](const Entry& each) { return each.message.controlId == controlId; });
        if (entry != lane->end()) {
            if (entry->saved) {
                removed_.push_back(controlId);
            }
            Hl7Outgoing message = std::move(entry->message);
            lane->erase(entry);
            return message;
        }
    }
    return std::nullopt;
}

void Hl7Outbox::remove(const QByteArray& controlId) {
    take(controlId);
}

void Hl7Outbox::setAside(const QByteArray& controlId, const QString& reason) {
    if (std::optional<Hl7Outgoing> message = take(controlId)) {
        rejected_.emplace_back(std::move(*message), reason);
    }
    if (rejected_.size() > kMostRejected) {
        rejected_.pop_front();
    }
}

Hl7Outbox::Dropped Hl7Outbox::takeDropped() {
    return std::exchange(dropped_, {});
}

void Hl7Outbox::open() {
    QDir().mkpath(QFileInfo(path_).path());
    auto database = std::make_unique<Database>(path_, QFileInfo::exists(path_) ? Database::Access::Write
                                                                               : Database::Access::Create);
    prepare(*database);
    if (resendsRejected_) {
        database->transaction([&] { database->script(kRestoreRejected); });
    }
    std::vector<Hl7Outgoing> earlier =
        messagesOf(*database, "SELECT id, message, alarm FROM waiting ORDER BY number");
    std::vector<Hl7Outgoing> lastWords = messagesOf(*database, "SELECT id, message, alarm FROM open_alarms");
    database->transaction([&] {
        for (Hl7Outgoing& message : lastWords) {
            message.text.replace('|' + hl7Time(hl7TimeOfRestart()),
                                 '|' + hl7Time(QDateTime::currentDateTime()));
            insert(*database, message);
            earlier.push_back(message);
        }
        if (!lastWords.empty()) {
            database->run("DELETE FROM open_alarms");
        }
    });
    database_ = std::move(database);
    takeIn(earlier);
}

void Hl7Outbox::takeIn(const std::vector<Hl7Outgoing>& earlier) {
    for (auto message = earlier.rbegin(); message != earlier.rend(); ++message) {
        (message->isAlarm() ? alarms_ : vitals_).push_front({*message, --firstOrder_, true});
    }
    trim();
}

void Hl7Outbox::save() {
    if (!database_) {
        open();
    }
    std::vector<Entry*> unsaved;
    for (std::deque<Entry>* lane : {&vitals_, &alarms_}) {
        for (auto entry = lane->rbegin(); entry != lane->rend() && !entry->saved; ++entry) {
            unsaved.push_back(&*entry);
        }
    }
    std::ranges::sort(unsaved, {}, &Entry::order);
    database_->transaction([&] {
        write(*database_);
        for (const Entry* entry : unsaved) {
            insert(*database_, entry->message);
        }
    });
    for (Entry* entry : unsaved) {
        entry->saved = true;
    }
    removed_.clear();
    rejected_.clear();
    alarmChanges_.clear();
}

void Hl7Outbox::write(Database& database) {
    for (const QByteArray& controlId : removed_) {
        database.run("DELETE FROM waiting WHERE id = ?", {controlId});
    }
    for (const auto& [message, reason] : rejected_) {
        database.run("INSERT INTO rejected (id, message, reason) VALUES (?, ?, ?)",
                     {message.controlId, message.text, reason});
        database.run("DELETE FROM rejected WHERE number <= last_insert_rowid() - ?",
                     {static_cast<std::int64_t>(kMostRejected)});
    }
    for (const auto& [alarmId, lastWord] : alarmChanges_) {
        if (lastWord.text.isEmpty()) {
            database.run("DELETE FROM open_alarms WHERE alarm = ?", {alarmId});
        } else {
            database.run("REPLACE INTO open_alarms VALUES (?, ?, ?)",
                         {alarmId, lastWord.controlId, lastWord.text});
        }
    }
}

} // namespace pulseward
