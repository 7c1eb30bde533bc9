#pragma once

#include "models/storage/stay.h"

namespace pulseward {

/// DATA/stays.
QString staysFolder(const QString& dataFolder);
/// A name in that folder that no file has. It says when the stay began, and nothing of the patient.
QString newStayPath(const QString& dataFolder, const QDateTime& start);

struct ListedStay {
    /// Only its path is known if there is an error.
    StayInfo info;
    qint64 bytes = 0;
    /// Why it cannot be read, if it cannot.
    QString error{};
};

/// The newest first.
std::vector<ListedStay> listStays(const QString& dataFolder);

/// Deletes the stays that were over more than `days` before `now`, but none that it cannot read and none that
/// a monitor is writing or will resume (`inUse`). Returns what could not be deleted, and why.
QStringList deleteOldStays(const QString& dataFolder, int days, const QDateTime& now, const QString& inUse);

} // namespace pulseward
