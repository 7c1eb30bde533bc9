#pragma once

#include "models/storage/resumption.h"
#include "models/storage/stay_writer.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace pulseward {

/// Stores a stay on a thread of its own, behind a bounded queue, and raises NotRecording while it cannot. Any
/// thread may call it, and only waitUntilStored() and the destructor wait for the disk. That makes a last
/// attempt to store what waits, and leaves a stay that was not ended to be resumed.
class StayRecorder {
public:
    struct Options {
        QString path;
        /// For a new file. One that is there already is gone on with.
        StayWriter::Beginning beginning{};
        ResumeState state{};
        /// Called last, on the recorder's thread, with why the stay could not be completed, or with nothing.
        std::function<void(const QString& error)> finished{};
        /// Called on the recorder's thread, with the whole story, when a new file has replaced a lost one.
        std::function<void(const QString& message)> beganAgain{};
        /// The most memory that signal takes in the queue, and again in the writer: about half an hour of it.
        std::size_t mostBytes = 32 << 20;
    };

    explicit StayRecorder(Options options) : options_(std::move(options)), state_(options_.state) {}

    const QString& path() const { return options_.path; }
    /// The disk is not touched before this.
    void start();
    /// `report` gets each occurrence of NotRecording as it starts and ends, until it is replaced.
    void reportTo(std::function<void(const Alarm&)> report);
    /// Closes the stay as soon as the disk allows. What is added later is ignored.
    void end();
    bool hasFinished() const;

    // These mean what they do in StayWriter.
    void beginRun(Instant time, const SourceInfo& source, const std::string& calibration);
    void add(const AlarmSetup& setup);
    void add(const Note& note);
    void setPatient(const Patient& patient);
    /// The blocks' samples count from `origin`, and the values from `until`.
    void add(const Delivery& delivery, Instant origin, Instant until);
    /// Signal time has reached `now`.
    void add(const EngineOutput& output, const Limits& limitsInForce, Instant now);
    /// An occurrence from outside the engine.
    void add(const Alarm& alarm);
    void log(const QString& who, const Phrase& what);
    /// Marks the clock if it has been set, has drifted or has changed its offset from UTC.
    void followClock(Instant time, const QDateTime& wall);
    void remember(const std::function<void(ResumeState&)>& change);

    /// Call it often: it notices a disk that has stopped answering.
    void checkForStall();
    /// Whether a source that can wait should, so that nothing is lost. Never while recording has failed.
    bool isCrowded() const;
    /// Stands for all that has been added so far.
    std::uint64_t ticket() const;
    /// Returns early if recording has failed.
    void waitUntilStored(std::uint64_t ticket, std::chrono::steady_clock::time_point deadline) const;

private:
    using Clock = std::chrono::steady_clock;

    /// Signal is given up first when memory runs out, and what gives the rest its meaning never is.
    enum class Worth { Signal, Event, Frame };
    enum class Hurry { None, Soon, Now };
    struct Entry {
        Worth worth = Worth::Signal;
        std::size_t bytes = 0;
        std::function<void(StayWriter&)> write;
    };

    /// These two need `mutex_` held.
    void enqueue(Entry entry, Hurry hurry);
    void enqueueOutput(EngineOutput output, Worth worth, Hurry hurry);

    void run(const std::stop_token& stop);
    /// Returns why it failed, or nothing.
    QString store(bool close, bool ended);
    void handOver();
    void keepForNewFile(Entry entry);
    /// SQLite goes on writing to a file that has been deleted, replaced or cut short.
    void checkFile();
    void beginAgain();
    void followOutcome(const QString& error);
    void raise(Phrase reason);

    const Options options_;

    mutable std::mutex mutex_;
    mutable std::condition_variable_any changed_;
    std::deque<Entry> queue_;
    std::size_t signalBytes_ = 0;
    std::size_t eventBytes_ = 0;
    Hurry hurry_ = Hurry::Now;
    std::uint64_t added_ = 0;
    std::uint64_t stored_ = 0;
    std::optional<Clock::time_point> busySince_;
    bool failing_ = false;
    bool hasLost_ = false;
    bool ending_ = false;
    bool finished_ = false;
    Instant now_;
    Limits limitsInForce_ = defaultLimits();
    std::vector<double> ratesHz_;
    StayClock lastMark_;
    ResumeState state_;
    bool stateIsNews_ = true;

    /// Taken before `mutex_`, if both are.
    std::mutex alarmMutex_;
    std::function<void(const Alarm&)> report_;
    std::optional<Alarm> alarm_;
    Clock::time_point failedAt_;
    /// Far above any id that the engine, the link's watchdog, the speaker or a nurse call gives.
    std::uint64_t nextAlarmId_ = 1ULL << 51;

    // Only the recorder's thread touches these.
    std::unique_ptr<StayWriter> writer_;
    struct SeenFile {
        std::uint64_t inode = 0;
        std::int64_t bytes = 0;
    };
    std::optional<SeenFile> seen_;
    /// Why the file is of no more use, until a new one has begun.
    QString loss_;
    std::optional<Clock::time_point> setAsideAt_;
    /// What a new file would begin with: every frame, and the latest events.
    std::deque<Entry> kept_;
    std::size_t keptEventBytes_ = 0;

    std::jthread thread_;
};

} // namespace pulseward
