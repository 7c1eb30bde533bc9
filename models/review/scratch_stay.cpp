#include "models/review/scratch_stay.h"

#include "devices/file_error.h"
#include "models/storage/stay_folder.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <unistd.h>

namespace pulseward {
namespace {

constexpr const char* kPrefix = "pulseward-review-";
/// A younger folder may be one that another desk has made and is about to claim.
constexpr int kAbandonedAfterS = 60;

QString pathOf(const QTemporaryDir& folder) {
    if (!folder.isValid()) {
        throw FileError(QDir::tempPath(), "no scratch folder can be made in it: " + folder.errorString());
    }
    return folder.path();
}

bool isClaimed(const QString& folder) {
    try {
        const FolderClaim claim(folder);
        return false;
    } catch (const FileError&) {
        return true;
    }
}

void deleteAbandonedFolders() {
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const QFileInfo& folder :
         QDir::temp().entryInfoList({QString(kPrefix) + "??????"}, QDir::Dirs | QDir::NoSymLinks)) {
        if (folder.ownerId() == geteuid() && folder.lastModified().secsTo(now) > kAbandonedAfterS &&
            !isClaimed(folder.filePath())) {
            QDir(folder.filePath()).removeRecursively();
        }
    }
}

} // namespace

ScratchStay::ScratchStay()
    : folder_(QDir::temp().filePath(QString(kPrefix) + "XXXXXX")), claim_(pathOf(folder_)) {
    deleteAbandonedFolders();
}

QString ScratchStay::path() const {
    return folder_.filePath(QString("scratch.") + kStayExtension);
}

QString ScratchStay::keepIn(const QString& dataFolder) const {
    // If the folder cannot be made, the copy fails and says why.
    QDir().mkpath(dataFolder);
    QDir().mkdir(staysFolder(dataFolder), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    QString kept = newStayPath(dataFolder, QDateTime::currentDateTime());
    if (QFile file(path()); !file.copy(kept)) {
        throw FileError(kept, "the recording cannot be kept as a stay: " + file.errorString());
    }
    return kept;
}

} // namespace pulseward
