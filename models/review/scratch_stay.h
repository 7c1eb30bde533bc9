#pragma once

#include "models/storage/folder_claim.h"

#include <QTemporaryDir>

namespace pulseward {

/// A private place for the stay that a recording is analysed into. It is deleted with this object.
class ScratchStay {
public:
    /// Also deletes what a desk that was killed has left behind. Throws FileError.
    ScratchStay();

    QString path() const;
    /// Copies the finished stay to the data folder, and returns where it is. Throws FileError.
    QString keepIn(const QString& dataFolder) const;

private:
    QTemporaryDir folder_;
    FolderClaim claim_;
};

} // namespace pulseward
