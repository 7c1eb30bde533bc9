#include "models/ward/journal_file.h"

#include "devices/file_error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace pulseward {
namespace {

constexpr std::int64_t kJournalFileVersion = 1;
constexpr const char* kJournalSchema =
    "CREATE TABLE journal (version INTEGER NOT NULL, id TEXT NOT NULL);"
    "CREATE TABLE event (number INTEGER PRIMARY KEY, payload BLOB NOT NULL);";
/// Events hold patients' names, so those that are dropped are overwritten.
constexpr const char* kJournalPragmas = "PRAGMA synchronous = FULL; PRAGMA secure_delete = ON";

} // namespace

JournalPages JournalFile::open(QString& problem) {
    if (!QFile::exists(path_)) {
        return {};
    }
    try {
        database_ = std::make_unique<Database>(path_, Database::Access::Write);
        taken_ = !database_->claim();
        if (!taken_) {
            return read();
        }
        database_.reset();
        problem = path_ + ": another program is using it";
    } catch (const FileError& error) {
        setAside();
        problem = QString::fromUtf8(error.what()) + ". It was set aside, and a new journal has begun";
    }
    return {};
}

JournalPages JournalFile::read() {
    JournalPages pages;
    database_->script(kJournalPragmas);
    database_->query("SELECT version, id FROM journal", {}, [&](const SqlRow& row) {
        if (row.integer(0) != kJournalFileVersion) {
            throw FileError(path_, "it is from a newer version of Pulseward");
        }
        pages.id = row.text(1);
    });
    database_->query("SELECT number, payload FROM event ORDER BY number", {}, [&](const SqlRow& row) {
        const auto number = static_cast<std::uint64_t>(row.integer(0));
        pages.first = pages.events.empty() ? number : pages.first;
        if (row.integer(0) < 1 || number != pages.next()) {
            throw FileError(path_, "the file is damaged (an event is missing)");
        }
        pages.events.push_back(row.blob(1));
    });
    return pages;
}

bool JournalFile::isWhole() const {
    return QFile::exists(sealPath());
}

void JournalFile::setAside() {
    database_.reset();
    QFile::remove(sealPath());
    for (const char* part : {"", "-wal", "-shm"}) {
        QFile::remove(path_ + ".unread" + part);
        QFile::rename(path_ + part, path_ + ".unread" + part);
    }
}

void JournalFile::create() {
    QDir().mkpath(QFileInfo(path_).path());
    const bool wasThere = QFile::exists(path_);
    try {
        auto database = std::make_unique<Database>(path_, Database::Access::Create);
        database->claim();
        database->script(kJournalPragmas);
        database->transaction([&] { database->script(kJournalSchema); });
        database_ = std::move(database);
    } catch (const FileError&) {
        if (!wasThere) {
            for (const char* part : {"", "-wal", "-shm"}) {
                QFile::remove(path_ + part);
            }
        }
        throw;
    }
}

void JournalFile::store(const JournalPages& pages, std::uint64_t keepFrom) {
    try {
        if (!database_) {
            create();
        }
        database_->transaction([&] {
            database_->run("DELETE FROM event WHERE NOT EXISTS (SELECT 1 FROM journal WHERE id = ?)",
                           {pages.id});
            database_->run("DELETE FROM event WHERE number < ?", {static_cast<std::int64_t>(keepFrom)});
            database_->run("DELETE FROM journal");
            database_->run("INSERT INTO journal VALUES (?, ?)", {kJournalFileVersion, pages.id});
            auto number = static_cast<std::int64_t>(pages.first);
            for (const QByteArray& event : pages.events) {
                database_->run("INSERT OR REPLACE INTO event VALUES (?, ?)", {number++, event});
            }
        });
    } catch (const FileError&) {
        // Even a full disk lets a file be removed.
        QFile::remove(sealPath());
        throw;
    }
    if (QFile seal(sealPath()); !seal.exists()) {
        seal.open(QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner);
    }
}

} // namespace pulseward
