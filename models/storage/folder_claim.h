#pragma once

#include <QString>

namespace pulseward {

/// Keeps other programs from monitoring a data folder's sensors. The system releases it however the program
/// ends, so a crash or a power cut leaves nothing to clear up.
class FolderClaim {
public:
    /// Makes the folder if need be. Throws FileError if it is claimed already, but not if it cannot be made:
    /// that must not stop monitoring.
    explicit FolderClaim(const QString& folder);
    ~FolderClaim();
    Q_DISABLE_COPY_MOVE(FolderClaim)

private:
    int descriptor_ = -1;
};

} // namespace pulseward
