#pragma once

#include "models/storage/stay_reader.h"
#include "models/work.h"

namespace pulseward {

/// A time in which one engine ran and its signals were stored. A restart or a full disk lies between two.
struct MonitoredSpell {
    EngineRun run;
    TimeSpan span;
    /// The bed's engine had been running before it, while nothing was stored.
    bool followsLoss = false;
};

/// Those of the engines that ran in `span`, from each engine's start up to the span's end. Its cost hardly
/// grows with the gaps between them. `progress` is only given the chance to cancel.
std::vector<MonitoredSpell> monitoredSpells(const StayReader& stay, TimeSpan span,
                                            const ReportProgress& progress);

} // namespace pulseward
