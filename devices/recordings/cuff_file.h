#pragma once

#include "devices/source.h"

#include <functional>

namespace pulseward {

/// Reads a CSV file of `time_s,sys,dia` and optionally `map` and `sd`, or a log kept by the clock, in order
/// of time. `recording` is asked only for a log, to place it. What is irregular is added to `warnings`.
/// Throws FileError, also for an implausible reading.
std::vector<CuffReading> readCuffFile(const QString& path, const std::function<SourceInfo()>& recording = {},
                                      QStringList* warnings = nullptr);

/// Whether a text file has the columns of a cuff file. False if it cannot be read.
bool hasCuffColumns(const QString& path);

void writeCuffFile(const QString& path, const std::vector<CuffReading>& readings);

} // namespace pulseward
