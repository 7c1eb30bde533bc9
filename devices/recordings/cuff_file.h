#pragma once

#include "algorithms/pressure/cuff_reading.h"

#include <QString>

#include <vector>

namespace pulseward {

/// Reads a CSV file of `time_s,sys,dia` and optionally `map` and `sd`, in order of time. Throws FileError,
/// also for an implausible reading.
std::vector<CuffReading> readCuffFile(const QString& path);

void writeCuffFile(const QString& path, const std::vector<CuffReading>& readings);

} // namespace pulseward
