// The part of StayRecorder that empties the queue onto the disk, and says when it cannot.

#include "models/storage/damaged_file.h"
#include "models/storage/stay_recorder.h"

#include <QFile>

#include <utility>

namespace pulseward {
namespace {

/// Nothing waits longer for a commit, and a failed one is tried again this often.
constexpr std::chrono::milliseconds kLongestWait = 1s;
/// A fast replay would otherwise commit each of its seconds by itself.
constexpr std::chrono::milliseconds kShortestWait = 40ms;
/// A busy memory card can take some seconds over one commit.
constexpr std::chrono::seconds kStalledAfter = 10s;
/// A disk that is nearly full takes some commits and refuses others, which is one fault and not many.
constexpr std::chrono::seconds kRecoveredAfter = 3s;

} // namespace

void StayRecorder::start() {
    if (!thread_.joinable()) {
        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }
}

void StayRecorder::reportTo(std::function<void(const Alarm&)> report) {
    const std::scoped_lock lock(alarmMutex_);
    report_ = std::move(report);
}

void StayRecorder::end() {
    const std::scoped_lock lock(mutex_);
    ending_ = true;
    hurry_ = Hurry::Now;
    changed_.notify_all();
}

bool StayRecorder::hasFinished() const {
    const std::scoped_lock lock(mutex_);
    return finished_;
}

void StayRecorder::run(const std::stop_token& stop) {
    QString error;
    for (bool last = false; !last;) {
        std::unique_lock lock(mutex_);
        const bool failed = !error.isEmpty();
        changed_.wait_for(lock, stop, kShortestWait, [&] { return !failed && hurry_ == Hurry::Now; });
        changed_.wait_for(lock, stop, kLongestWait, [&] { return !failed && hurry_ != Hurry::None; });
        hurry_ = Hurry::None;
        busySince_ = Clock::now();
        const bool ended = ending_;
        const bool leaving = stop.stop_requested();
        lock.unlock();

        error = store(ended || leaving, ended);
        followOutcome(error);
        last = leaving || (ended && error.isEmpty());
    }
    writer_.reset();
    if (options_.finished) {
        options_.finished(error);
    }
    const std::scoped_lock lock(mutex_);
    finished_ = true;
}

QString StayRecorder::store(bool close, bool ended) {
    try {
        if (!close) {
            checkFile();
        }
        if (!loss_.isEmpty()) {
            beginAgain();
        } else if (!writer_) {
            // An attempt that failed may have got as far as making the file.
            writer_ = !QFile::exists(path()) ? std::make_unique<StayWriter>(path(), options_.beginning)
                                             : std::make_unique<StayWriter>(path());
        }
        if (writer_->waitingBytes() > options_.mostBytes) {
            writer_->dropWaitingSignal();
            const std::scoped_lock lock(mutex_);
            hasLost_ = true;
        }
        // Events alone can fill the writer. Later ones then wait in the queue, which is bounded.
        if (writer_->waitingBytes() > options_.mostBytes) {
            writer_->commit();
        }
        const std::uint64_t handed = ticket();
        handOver();
        close ? writer_->close(ended) : writer_->commit();
        if (!close) {
            checkFile();
        }
        const std::scoped_lock lock(mutex_);
        stored_ = handed;
        return loss_;
    } catch (const DamagedFile& damage) {
        loss_ = QString::fromUtf8(damage.what());
        return loss_;
    } catch (const std::exception& failure) {
        return QString::fromUtf8(failure.what());
    }
}

void StayRecorder::handOver() {
    std::unique_lock lock(mutex_);
    std::deque<Entry> entries = std::exchange(queue_, {});
    signalBytes_ = 0;
    eventBytes_ = 0;
    const std::optional<ResumeState> state =
        std::exchange(stateIsNews_, false) ? std::optional(state_) : std::nullopt;
    const bool hasLost = std::exchange(hasLost_, false);
    const Instant now = now_;
    lock.unlock();

    if (hasLost) {
        writer_->add(LogEntry{now, {}, {PULSEWARD_TEXT("Part of what waited for the disk was lost")}});
    }
    for (Entry& entry : entries) {
        entry.write(*writer_);
        keepForNewFile(std::move(entry));
    }
    if (state) {
        writer_->setResumeState(encodeResumeState(*state));
    }
}

void StayRecorder::followOutcome(const QString& error) {
    const std::scoped_lock alarmLock(alarmMutex_);
    std::unique_lock lock(mutex_);
    busySince_.reset();
    failing_ = !error.isEmpty();
    changed_.notify_all();
    const Instant now = now_;
    lock.unlock();

    if (!error.isEmpty()) {
        raise({PULSEWARD_TEXT("The stay cannot be saved: %1"), {error.toStdString()}});
    } else if (alarm_ && Clock::now() - failedAt_ >= kRecoveredAfter) {
        alarm_->end = now;
        if (report_) {
            report_(*alarm_);
        }
        alarm_.reset();
    }
}

void StayRecorder::checkForStall() {
    const auto hasStalled = [this] {
        const std::scoped_lock lock(mutex_);
        const bool stalled = busySince_ && Clock::now() - *busySince_ >= kStalledAfter;
        failing_ = failing_ || stalled;
        return stalled;
    };
    if (hasStalled()) {
        const std::scoped_lock alarmLock(alarmMutex_);
        raise({PULSEWARD_TEXT("The stay cannot be saved: the disk does not answer")});
    }
}

void StayRecorder::raise(Phrase reason) {
    failedAt_ = Clock::now();
    if (alarm_) {
        return;
    }
    std::unique_lock lock(mutex_);
    alarm_ = Alarm{.id = nextAlarmId_++,
                   .kind = AlarmKind::NotRecording,
                   .priority = Priority::Low,
                   .onset = now_,
                   .start = now_,
                   .reason = std::move(reason)};
    lock.unlock();
    if (report_) {
        report_(*alarm_);
    }
}

} // namespace pulseward
