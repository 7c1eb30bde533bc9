#pragma once

#include "devices/source.h"
#include "devices/text/time_column.h"

namespace pulseward {

/// Places the times of day in the cuff file `path` on a recording. The result has one entry for each, which
/// is empty if the reading was taken outside the recording. Either all have a date or none has. Throws
/// FileError where they could be placed in more than one way, or none falls in the recording.
std::vector<std::optional<Instant>> placeClockTimes(const std::vector<ClockTime>& times,
                                                    const SourceInfo& recording, const QString& path,
                                                    QStringList& warnings);

} // namespace pulseward
