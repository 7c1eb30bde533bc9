#include "models/storage/replace_file.h"

#include "devices/file_error.h"

#include <QDir>
#include <QSaveFile>

namespace pulseward {

void replaceFile(const QString& path, const QByteArray& content, Readers readers, const QString& what) {
    QDir().mkpath(QFileInfo(path).absolutePath());
    QSaveFile file(path);
    // Qt 6.4 puts the file in place even if the flush within commit() fails, as it does on a full disk.
    if (!file.open(QIODevice::WriteOnly) ||
        (readers == Readers::OwnerOnly && !file.setPermissions(QFile::ReadOwner | QFile::WriteOwner)) ||
        file.write(content) < 0 || !file.flush() || !file.commit()) {
        throw FileError(path, what + " cannot be saved: " + file.errorString());
    }
}

} // namespace pulseward
