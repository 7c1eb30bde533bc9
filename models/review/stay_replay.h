#pragma once

#include "models/review/analysis.h"
#include "models/storage/stay_reader.h"

namespace pulseward {

/// Runs a stay's signals through fresh engines as its bed did: each with its own channels, calibration, cuff
/// readings and sensors' numbers, and none while nothing was stored. It starts where the first engine that
/// ran in `span` did, and follows `setups` in place of the stored ones.
///
/// The cuff cycles as it did. Alarms that the stored signals cannot tell are passed on as they were stored:
/// those of links, batteries, the call button, the pump, and any from a time whose signals were lost.
void replayStay(const StayReader& stay, TimeSpan span, const std::vector<AlarmSetup>& setups,
                const AnalysisOptions& options, EngineWatcher& watcher);

} // namespace pulseward
