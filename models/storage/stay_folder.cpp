#include "models/storage/stay_folder.h"

#include "devices/file_error.h"
#include "models/storage/database.h"
#include "models/storage/stay_reader.h"

#include <QDir>

#include <algorithm>

namespace pulseward {
namespace {

/// A clock that reads earlier than this was never set: the first stay was recorded later.
const QDate kEarliestTrueDate(2025, 1, 1);
/// A monitor that seems to have stood unused this much longer than stays are kept more likely has a wrong
/// clock, such as a mistyped year.
constexpr qint64 kLongestIdleDays = 180;

QDateTime beginningOf(const ListedStay& stay) {
    const QDateTime start = stay.info.clock.wallTime(Instant());
    return start.isValid() ? start : QFileInfo(stay.info.path).lastModified();
}

/// The latest that any clock says that it was in use.
QDateTime lastUseOf(const StayInfo& stay) {
    QDateTime last = std::max(stay.closed, stay.clock.wallTime(Instant(stay.length)));
    for (const auto& [time, wall] : stay.clock.marks()) {
        last = std::max(last, wall);
    }
    // A stay that a crash left open was last written when its files were.
    if (!stay.closed.isValid()) {
        last = std::max(
            {last, QFileInfo(stay.path).lastModified(), QFileInfo(stay.path + "-wal").lastModified()});
    }
    return last;
}

/// `now`, unless the clock has leapt since it was last trusted: then the last use before the leap. A leap is
/// believed once stays have ended on its far side for `days`.
QDateTime trustedPresent(const std::multimap<QDateTime, QString>& byLastUse, int days, const QDateTime& now) {
    QDateTime later = now;
    for (auto stay = byLastUse.rbegin(); stay != byLastUse.rend() && later.daysTo(now) <= days; ++stay) {
        if (stay->first.daysTo(later) > kLongestIdleDays + days) {
            return stay->first;
        }
        later = std::min(later, stay->first);
    }
    return now;
}

/// Does nothing if any program is writing it.
void deleteStay(const QString& path) {
    Database database(path, Database::Access::Write);
    if (!database.claim()) {
        return;
    }
    if (QFile file(path); !file.remove()) {
        throw FileError(path, "it cannot be deleted: " + file.errorString());
    }
    for (const char* ending : {"-wal", "-shm", "-journal"}) {
        QFile::remove(path + ending);
    }
}

} // namespace

QString staysFolder(const QString& dataFolder) {
    return QDir(dataFolder).filePath("stays");
}

QString newStayPath(const QString& dataFolder, const QDateTime& start) {
    const QString stem =
        staysFolder(dataFolder) + "/" + (start.isValid() ? start.toString("yyyy-MM-dd_HH-mm-ss") : "stay");
    QString path = stem + "." + kStayExtension;
    for (int number = 2; QFileInfo::exists(path); ++number) {
        path = stem + "_" + QString::number(number) + "." + kStayExtension;
    }
    return path;
}

std::vector<ListedStay> listStays(const QString& dataFolder) {
    const QFileInfoList files =
        QDir(staysFolder(dataFolder))
            .entryInfoList({QString("*.") + kStayExtension}, QDir::Files, QDir::Name | QDir::Reversed);
    std::multimap<QDateTime, ListedStay, std::greater<>> byBeginning;
    for (const QFileInfo& file : files) {
        ListedStay stay{.info = {.path = file.filePath(), .id = {}},
                        .bytes = file.size() + QFileInfo(file.filePath() + "-wal").size()};
        try {
            stay.info = StayReader(file.filePath()).info();
        } catch (const FileError& error) {
            stay.error = QString::fromUtf8(error.what());
        }
        const QDateTime beginning = beginningOf(stay);
        byBeginning.emplace(beginning, std::move(stay));
    }
    std::vector<ListedStay> stays;
    stays.reserve(byBeginning.size());
    for (auto& [beginning, stay] : byBeginning) {
        stays.push_back(std::move(stay));
    }
    return stays;
}

QStringList deleteOldStays(const QString& dataFolder, int days, const QDateTime& now, const QString& inUse) {
    if (days <= 0 || !now.isValid()) {
        return {};
    }
    std::multimap<QDateTime, QString> byLastUse;
    for (const ListedStay& stay : listStays(dataFolder)) {
        if (stay.error.isEmpty() && (inUse.isEmpty() || QFileInfo(stay.info.path) != QFileInfo(inUse))) {
            byLastUse.emplace(lastUseOf(stay.info), stay.info.path);
        }
    }
    const QDateTime present = trustedPresent(byLastUse, days, now);
    QStringList failures;
    for (const auto& [lastUse, path] : byLastUse) {
        try {
            if (lastUse.addDays(days) >= now) {
                break;
            }
            if (lastUse.date() < kEarliestTrueDate || lastUse.addDays(days) >= present) {
                throw FileError(path, "it is kept, since its age rests on a clock that may have been wrong");
            }
            deleteStay(path);
        } catch (const FileError& error) {
            failures << QString::fromUtf8(error.what());
        }
    }
    return failures;
}

} // namespace pulseward
