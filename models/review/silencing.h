#pragma once

// How a stay's log says that an alarm was silenced, and how that is found again.

#include "models/storage/stay.h"

namespace pulseward {

Phrase wordsForAcknowledging(AlarmKind kind);
Phrase wordsForPausingSound();
Phrase wordsForResumingSound();

/// The entries that acknowledged the occurrence or paused its sound. `all` are the stay's occurrences.
std::vector<LogEntry> silencingOf(const Alarm& alarm, const std::vector<StoredAlarm>& all,
                                  const std::vector<LogEntry>& log);

} // namespace pulseward
