#include "models/storage/folder_claim.h"

#include "devices/file_error.h"

#include <QDir>

#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace pulseward {

FolderClaim::FolderClaim(const QString& folder) {
    QDir().mkpath(folder);
    descriptor_ = open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor_ >= 0 && flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(descriptor_);
        throw FileError(folder, "another Pulseward is monitoring the bed of this data folder; close it, or "
                                "give this one its own folder with --data");
    }
}

FolderClaim::~FolderClaim() {
    if (descriptor_ >= 0) {
        close(descriptor_);
    }
}

} // namespace pulseward
