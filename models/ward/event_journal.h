#pragma once

#include "models/ward/journal_file.h"
#include "models/ward/wire.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace pulseward {

/// How often stored events are gone through with withoutOldName().
inline constexpr std::chrono::minutes kDropNamesEvery{30};

/// The encoded event less its patient's id and name, if it has either and is nearly a day old. A day is the
/// shortest time for which stays can be kept, so the ward's files never name a patient for longer.
std::optional<QByteArray> withoutOldName(const QByteArray& event, const QDateTime& now);

/// Numbers a bed's events and keeps the latest, for stations that have missed them. An event is released once
/// it is on the disk, or without that if the disk fails or stalls. Any thread may call it, and only the
/// constructor and the destructor wait for the disk.
class EventJournal {
public:
    struct Options {
        /// If empty, the events are kept in memory alone.
        QString path;
        std::size_t mostEvents = 0;
        /// Gets each new event, encoded, in order. It must not call the journal.
        std::function<void(const QByteArray&)> release;
    };

    /// Ends the occurrences that an earlier program left open.
    explicit EventJournal(Options options);

    /// Fills in its place.
    void add(wire::Event event);
    /// Call it often: it notices a disk that has stopped answering.
    void checkForStall();

    /// Of the released events.
    wire::JournalSpan span() const;
    std::vector<QByteArray> replay(const wire::AskEvents& ask) const;
    /// Why events are not reaching the disk; empty while they are.
    QString problem() const;
    /// Why the earlier events could not be read, if so.
    const QString& openingProblem() const { return openingProblem_; }

private:
    void releaseUntil(std::uint64_t next);
    bool dropOldNames(std::unique_lock<std::mutex>& lock);
    void write(const std::stop_token& stop);

    const Options options_;
    QString openingProblem_;
    /// Only the writer touches it, once that runs.
    std::optional<JournalFile> file_;

    mutable std::mutex mutex_;
    std::condition_variable_any added_;
    JournalPages pages_;
    /// The numbers of the first events that are not yet so.
    std::uint64_t unreleased_ = 1;
    std::uint64_t unstored_ = 1;
    std::optional<std::chrono::steady_clock::time_point> writingSince_;
    QString problem_;
    std::jthread writer_;
};

} // namespace pulseward
