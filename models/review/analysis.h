#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/tonometer/tonometer_options.h"
#include "devices/recordings/recording.h"
#include "models/work.h"

namespace pulseward {

struct ActivityModel;
class EngineWatcher;

struct AnalysisOptions {
    RecordingOptions recording{};
    /// From another device.
    std::vector<CuffReading> cuffReadings{};
    /// These two replace the source's own and the built-in one.
    std::optional<OximeterCurve> oximeterCurve{};
    std::shared_ptr<const ActivityModel> activityModel{};
    TonometerOptions tonometer{};
};

/// Runs the engine over a record, which openRecord() has opened as `source`: a recording with the default
/// limits, and a stay as its bed did. Returns warnings. Throws FileError.
QStringList runEngineOn(const QString& record, Source& source, const AnalysisOptions& options,
                        EngineWatcher& watcher);

/// Runs the engine on a recording, and stores its signals, its annotations and the results as a new stay.
/// Returns warnings. If it throws FileError or is cancelled, it leaves no file.
QStringList analyzeIntoStay(const QString& record, const AnalysisOptions& options, const QString& stayPath,
                            const ReportProgress& progress = {});

} // namespace pulseward
