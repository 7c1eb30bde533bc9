// The part of StayRecorder that goes on in a new file when its own has been taken away or damaged.

#include "devices/file_error.h"
#include "models/storage/stay_recorder.h"

#include <QFile>

#include <algorithm>
#include <cerrno>
#include <sys/stat.h>
#include <utility>

namespace pulseward {
namespace {

/// Some hundreds of alarms, cuff cycles and log entries.
constexpr std::size_t kMostKeptEventBytes = 1 << 20;
/// A disk that damages every file must not be filled with them.
constexpr std::chrono::minutes kSetAsideAtMostEvery = 1min;

/// Renames a stay with its journals, and returns the new path.
QString setAside(const QString& path) {
    QString aside;
    for (int number = 1; aside.isEmpty() || QFile::exists(aside); ++number) {
        aside = QString(path).insert(path.lastIndexOf('.'), QString("_part%1").arg(number));
    }
    if (QFile file(path); !file.rename(aside)) {
        throw FileError(path, "the file cannot be set aside: " + file.errorString());
    }
    QFile::rename(path + "-wal", aside + "-wal");
    return aside;
}

} // namespace

void StayRecorder::keepForNewFile(Entry entry) {
    if (entry.worth == Worth::Signal) {
        return;
    }
    keptEventBytes_ += entry.worth == Worth::Event ? entry.bytes : 0;
    kept_.push_back(std::move(entry));
    while (keptEventBytes_ > kMostKeptEventBytes) {
        const auto oldest = std::ranges::find(kept_, Worth::Event, &Entry::worth);
        keptEventBytes_ -= oldest->bytes;
        kept_.erase(oldest);
    }
}

void StayRecorder::checkFile() {
    if (!writer_ || !loss_.isEmpty()) {
        return;
    }
    struct stat file {};
    const bool found = stat(QFile::encodeName(path()).constData(), &file) == 0;
    if (!found && errno != ENOENT) {
        throw FileError(path(), "the file cannot be reached: " + qt_error_string());
    }
    if (!found || (seen_ && seen_->inode != file.st_ino)) {
        loss_ = path() + ": the file has been moved or deleted";
        try {
            // Wherever it has gone, its write-ahead log has not gone with it.
            writer_->close(true);
        } catch (const FileError&) {
            return; // The loss is announced either way.
        }
    } else if (seen_ && file.st_size < seen_->bytes) {
        loss_ = path() + ": the file is damaged (it has been cut short)";
    } else {
        seen_ = SeenFile{file.st_ino, file.st_size};
    }
}

void StayRecorder::beginAgain() {
    {
        const std::scoped_lock alarmLock(alarmMutex_);
        raise({PULSEWARD_TEXT("The stay cannot be saved: %1"), {loss_.toStdString()}});
    }
    writer_.reset();
    seen_.reset();
    QString message = loss_ + ". The stay goes on in a new file, without its earlier signals";
    if (QFile::exists(path())) {
        if (setAsideAt_ && Clock::now() - *setAsideAt_ < kSetAsideAtMostEvery) {
            throw FileError(path(), "the file has been lost again");
        }
        message += ". What was there is now " + setAside(path());
        setAsideAt_ = Clock::now();
    }
    writer_ = std::make_unique<StayWriter>(path(), options_.beginning);
    loss_.clear();
    for (const Entry& entry : kept_) {
        entry.write(*writer_);
    }
    {
        const std::scoped_lock lock(mutex_);
        stateIsNews_ = true;
        writer_->add(
            LogEntry{now_, {}, {PULSEWARD_TEXT("The stay's file was lost, and this one goes on from here")}});
    }
    if (options_.beganAgain) {
        options_.beganAgain(message);
    }
}

} // namespace pulseward
