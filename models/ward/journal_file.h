#pragma once

#include "models/storage/database.h"

#include <deque>
#include <memory>

namespace pulseward {

/// A run of a journal's events, as they are sent.
struct JournalPages {
    QString id{};
    /// The number of the first of them.
    std::uint64_t first = 1;
    std::deque<QByteArray> events{};

    std::uint64_t next() const { return first + events.size(); }
};

/// Where an EventJournal is kept: an SQLite file that only its owner can read. Use it from one thread at a
/// time.
class JournalFile {
public:
    explicit JournalFile(QString path) : path_(std::move(path)) {}

    /// What it holds, with no id if it holds nothing. A file that cannot be read is set aside, and `problem`
    /// says so.
    JournalPages open(QString& problem);
    /// Whether another program is using it. It must then be left alone.
    bool isTaken() const { return taken_; }
    /// Whether no event beyond those in it can have been sent. If one can, its numbering must not go on.
    bool isWhole() const;
    /// Adds the events, and drops those before `keepFrom` and those of another id. Throws FileError, and is
    /// then not whole until it next succeeds.
    void store(const JournalPages& pages, std::uint64_t keepFrom);
    /// After store(): leaves no earlier form of an event in the write-ahead log. Throws FileError.
    void emptyLog() { database_->script("PRAGMA wal_checkpoint(TRUNCATE)"); }

private:
    JournalPages read();
    void create();
    void setAside();
    QString sealPath() const { return path_ + ".whole"; }

    const QString path_;
    std::unique_ptr<Database> database_;
    bool taken_ = false;
};

} // namespace pulseward
