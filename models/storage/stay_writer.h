#pragma once

#include "algorithms/engine.h"
#include "devices/recordings/annotation.h"
#include "models/storage/stay.h"

namespace pulseward {

/// Adds to one stay's file. What is added waits in memory, and only the constructors, commit() and close()
/// touch the disk. Use it from one thread at a time.
class StayWriter {
public:
    struct Beginning {
        Origin origin = Origin::Live;
        QString sourceName{};
        /// The file is a scratch copy that need not survive a crash, so commits do not wait for the disk.
        bool scratch = false;
        /// A random one if empty.
        QString id{};
    };

    /// Makes a new file, and its folder if need be, that only the owner can read. Throws FileError.
    StayWriter(const QString& path, const Beginning& beginning);
    /// Goes on with a stay, ending the occurrences that were left open at its last moment. Throws FileError,
    /// and leaves a newer or a foreign file untouched.
    explicit StayWriter(const QString& path);
    /// Does not commit.
    ~StayWriter();

    /// Later blocks are of this source's channels. One with the name, unit and rate of an earlier one goes on
    /// with it.
    void beginRun(Instant time, const SourceInfo& source, const std::string& calibration = {});
    /// `block.first` counts from the stay's beginning. Samples that were skipped stay a gap.
    void add(const SampleBlock& block);
    /// An occurrence's id need only be unique for this writer, and its end comes under the same id.
    void add(const EngineOutput& output, const Limits& limitsInForce);
    void add(const StoredValue& value);
    void add(const AlarmSetup& setup);
    void add(const LogEntry& entry);
    void add(const Note& note);
    void add(const Annotation& annotation);
    void markClock(Instant time, const QDateTime& wall);
    void setPatient(const Patient& patient);
    /// Replaces what a restart needs to go on. The writer does not look inside.
    void setResumeState(const QByteArray& state);

    /// Stores all that was added, in one transaction. If it throws FileError nothing is lost: the next
    /// commit tries again.
    void commit();
    /// About how much memory waits for a commit.
    std::size_t waitingBytes() const;
    /// Forgets the waiting samples, beats and vitals, which become a gap. Events keep waiting.
    void dropWaitingSignal();
    /// Commits, and leaves one file with no journal beside it if no reader is in the way. If the stay has
    /// `ended`, so do its open occurrences, and it is marked closed. Throws FileError.
    void close(bool ended);

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Adds a note through a connection of its own, even while a monitor writes the stay. Throws FileError.
void addNoteTo(const QString& path, const Note& note);

} // namespace pulseward
