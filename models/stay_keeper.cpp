#include "models/stay_keeper.h"

#include "devices/file_error.h"
#include "models/storage/bed_file.h"
#include "models/storage/folder_claim.h"
#include "models/storage/stay_folder.h"
#include "models/storage/stay_reader.h"

#include <QDir>
#include <QRandomGenerator>

#include <algorithm>

namespace pulseward {
namespace {

/// Someone who starts a simulation again later than this is not thinking of the one that was killed.
constexpr qint64 kSimulationResumesWithinS = 3'600;
/// Bounds the memory that waits for a disk that stays full from one patient to the next.
constexpr std::size_t kMostClosing = 3;

/// A demo's stay has an empty folder of its name in here until it is closed, which its program claims. A mark
/// that nobody claims was left by a crash.
QDir marksIn(const QString& dataFolder) {
    return {QDir(dataFolder).filePath("demos")};
}

QStringList markedNames(const QString& dataFolder) {
    return marksIn(dataFolder).entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time);
}

/// Null if its program is still running.
std::shared_ptr<FolderClaim> claimMark(const QString& dataFolder, const QString& name) {
    try {
        return std::make_shared<FolderClaim>(marksIn(dataFolder).filePath(name));
    } catch (const FileError&) {
        return nullptr;
    }
}

/// The file is made later, on another thread, so chance keeps apart the stays that begin in one second.
QString unusedPath(const QString& dataFolder, const QDateTime& now) {
    QString path = newStayPath(dataFolder, now);
    return path.insert(path.lastIndexOf('.'),
                       QString("_%1").arg(QRandomGenerator::system()->bounded(1 << 24), 6, 16, QChar('0')));
}

/// Returns why it could not, or nothing.
QString closeStay(const QString& path) {
    try {
        if (QFile::exists(path) && !StayReader(path).info().closed.isValid()) {
            StayWriter(path).close(true);
        }
        return {};
    } catch (const FileError& error) {
        return QString::fromUtf8(error.what());
    }
}

/// A kill while a stay's file is being made leaves its draft, which holds nothing yet.
void deleteAbandonedDrafts(const QString& dataFolder) {
    // A younger one may be another program's, on a slow disk.
    constexpr qint64 kAbandonedAfterS = 600;
    const QString draft = QString("*.%1.new").arg(kStayExtension);
    for (const QFileInfo& file :
         QDir(staysFolder(dataFolder))
             .entryInfoList({draft, draft + "-wal", draft + "-shm", draft + "-journal"}, QDir::Files)) {
        if (file.lastModified().secsTo(QDateTime::currentDateTime()) > kAbandonedAfterS) {
            QFile::remove(file.filePath());
        }
    }
}

QString notResumed(const FileError& error) {
    return QString::fromUtf8(error.what()) + ". That stay is left as it is, and a new one has begun";
}

bool isStayOf(const Resumption& resumed, const std::optional<Patient>& patient, const QStringList& sensors) {
    if (resumed.info.patient) {
        return patient && patient->id == resumed.info.patient->id;
    }
    const QStringList& worn = resumed.state.sensors;
    return worn.isEmpty() || std::ranges::find_first_of(worn, sensors) != worn.end();
}

} // namespace

StayKeeper::StayKeeper(QString dataFolder, std::function<void(const QString&)> complain)
    : dataFolder_(std::move(dataFolder)), complain_(std::move(complain)) {
    background_.setMaxThreadCount(1);
}

StayKeeper::~StayKeeper() {
    if (recorder_ && isDemo_) {
        recorder_->end();
    } else if (recorder_) {
        recorder_->log({}, {PULSEWARD_TEXT("The monitor was shut down")});
    }
    recorder_.reset(); // The mark is held until the stay is closed.
}

QString StayKeeper::pathOf(const QString& name) const {
    return QDir(staysFolder(dataFolder_)).filePath(name);
}

std::optional<Resumption> StayKeeper::findLive(const QString& name, const std::optional<Patient>& patient,
                                               const QStringList& sensors, const QDateTime& now) {
    try {
        Resumption resumed = readResumption(pathOf(name), now);
        if (resumed.info.closed.isValid() || !isStayOf(resumed, patient, sensors)) {
            closeLeftStay(name);
            return std::nullopt;
        }
        if (resumed.state.sensors != sensors) {
            resumed.state.calibration = {};
        }
        return resumed;
    } catch (const FileError& error) {
        complain_(notResumed(error));
        return std::nullopt;
    }
}

std::optional<Resumption> StayKeeper::findSimulated(const SourceInfo& source, const QDateTime& now) {
    for (const QString& name : markedNames(dataFolder_)) {
        const QString path = pathOf(name);
        const QDateTime written =
            std::max(QFileInfo(path).lastModified(), QFileInfo(path + "-wal").lastModified());
        const bool isRecent = QFile::exists(path) && written.secsTo(now) <= kSimulationResumesWithinS;
        const std::shared_ptr<FolderClaim> mark = isRecent ? claimMark(dataFolder_, name) : nullptr;
        if (!mark) {
            continue;
        }
        try {
            const StayInfo info = StayReader(path).info();
            if (info.origin == Origin::Simulated && info.sourceName == source.name &&
                !info.closed.isValid()) {
                Resumption resumed =
                    readResumption(path, now.addMSecs(-qRound64(milliseconds(source.preRoll))));
                mark_ = mark;
                return resumed;
            }
        } catch (const FileError& error) {
            complain_(notResumed(error));
            marksIn(dataFolder_).rmdir(name);
        }
    }
    return std::nullopt;
}

std::shared_ptr<StayRecorder> StayKeeper::begin(const QString& id, const SourceInfo& source,
                                                const Resumption* resumed, const QDateTime& now) {
    isDemo_ = source.origin != Origin::Live;
    StayRecorder::Options options{resumed != nullptr ? resumed->info.path : unusedPath(dataFolder_, now)};
    options.beginning = {.origin = source.origin, .sourceName = source.name, .id = id};
    options.beganAgain = complain_;
    if (resumed != nullptr) {
        options.state = resumed->state;
    }
    options.finished = [this, name = QFileInfo(options.path).fileName()](const QString& error) {
        if (error.isEmpty()) {
            marksIn(dataFolder_).rmdir(name);
        } else {
            complain_(error + ". The end of that stay is lost");
        }
    };
    recorder_ = std::make_shared<StayRecorder>(std::move(options));
    return recorder_;
}

void StayKeeper::claim() {
    if (recorder_ && isDemo_ && !mark_) {
        mark_ = claimMark(dataFolder_, QFileInfo(recorder_->path()).fileName());
    }
}

void StayKeeper::end() {
    std::erase_if(closing_, [](const auto& stay) { return stay.second->hasFinished(); });
    if (closing_.size() >= kMostClosing) {
        background_.start([givenUp = std::move(closing_.front())]() mutable { givenUp.second.reset(); });
        closing_.pop_front();
    }
    if (recorder_) {
        recorder_->end();
        closing_.emplace_back(std::move(mark_), std::move(recorder_));
    }
}

void StayKeeper::closeLeftStay(const QString& name) {
    background_.start([this, name] {
        if (const QString error = closeStay(pathOf(name)); !error.isEmpty()) {
            complain_(error);
        }
    });
}

void StayKeeper::tidy(int days, const QDateTime& now) {
    background_.start([this, days, now] {
        deleteAbandonedDrafts(dataFolder_);
        QStringList errors;
        for (const QString& name : markedNames(dataFolder_)) {
            if (const auto mark = claimMark(dataFolder_, name)) {
                errors << closeStay(pathOf(name));
                marksIn(dataFolder_).rmdir(name);
            }
        }
        try {
            if (days > 0) {
                // A demo must spare the stay of the folder's own bed too.
                const QString live = readBedFile(bedFilePath(dataFolder_)).stay;
                errors << deleteOldStays(dataFolder_, days, now, live.isEmpty() ? live : pathOf(live));
            }
        } catch (const FileError& error) {
            errors << QString::fromUtf8(error.what());
        }
        errors.removeAll(QString());
        if (!errors.isEmpty()) {
            complain_(errors.join('\n'));
        }
    });
}

} // namespace pulseward
