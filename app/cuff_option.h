#pragma once

#include "app/console.h"
#include "devices/recordings/cuff_file.h"

namespace pulseward {

/// The readings of `--cuff FILE`, whose warnings it prints. Throws FileError.
inline std::vector<CuffReading> readCuffOption(const QString& path,
                                               const std::function<SourceInfo()>& recording) {
    QStringList warnings;
    std::vector<CuffReading> readings = readCuffFile(path, recording, &warnings);
    printWarnings(warnings);
    return readings;
}

} // namespace pulseward
