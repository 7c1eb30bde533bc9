#pragma once

#include "models/export/hl7/outgoing.h"
#include "models/storage/database.h"

#include <deque>
#include <memory>
#include <vector>

namespace pulseward {

/// The messages that the hospital has not acknowledged. It works from memory, and save() brings an SQLite
/// file up to date, so that a failing disk stops nothing. Use it from one thread.
class Hl7Outbox {
public:
    /// A week of vital signs at one message a minute, in about 25 MB.
    static constexpr std::size_t kUsualCapacity = 10'000;

    struct Dropped {
        int vitals = 0;
        int alarms = 0;
    };

    /// With `resendsRejected`, those that an earlier run set aside are offered again, before all others.
    explicit Hl7Outbox(QString path, std::size_t capacity = kUsualCapacity, bool resendsRejected = false);

    const QString& path() const { return path_; }
    std::size_t size() const { return vitals_.size() + alarms_.size(); }

    /// When it is full the oldest vital signs go, and an alarm only if there are none.
    void add(Hl7Outgoing message);
    /// The oldest message, but that alarms overtake a backlog of vital signs. Null if there is none.
    const Hl7Outgoing* next() const;
    void remove(const QByteArray& controlId);
    /// Keeps a rejected message in the file, and offers it no more.
    void setAside(const QByteArray& controlId, const QString& reason);
    /// What did not fit since the last call.
    Dropped takeDropped();

    /// The first call that succeeds claims the file, and takes in what an earlier run left. Throws FileError,
    /// and may then be called again.
    void save();

private:
    struct Entry {
        Hl7Outgoing message;
        /// Its place among all entries.
        std::int64_t order = 0;
        bool saved = false;
    };

    void open();
    void takeIn(const std::vector<Hl7Outgoing>& earlier);
    void write(Database& database);
    std::optional<Hl7Outgoing> take(const QByteArray& controlId);
    void trim();

    QString path_;
    std::size_t capacity_;
    bool resendsRejected_;
    std::unique_ptr<Database> database_;
    std::deque<Entry> vitals_;
    std::deque<Entry> alarms_;
    std::int64_t firstOrder_ = 0;
    std::int64_t nextOrder_ = 0;
    Dropped dropped_;

    // What the file does not know yet.
    std::vector<QByteArray> removed_;
    std::deque<std::pair<Hl7Outgoing, QString>> rejected_;
    std::map<QByteArray, Hl7Outgoing> alarmChanges_;
};

} // namespace pulseward
