#pragma once

#include "models/storage/stay_reader.h"

#include <QStringList>

namespace pulseward::testing {

/// Each entry as "who|what".
inline QStringList logOf(const QString& path) {
    QStringList lines;
    for (const LogEntry& entry : StayReader(path).log()) {
        lines << entry.who + '|' + QString::fromStdString(inEnglish(entry.what));
    }
    return lines;
}

} // namespace pulseward::testing
