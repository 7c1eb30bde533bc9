#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "devices/recordings/recording.h"
#include "models/work.h"

namespace pulseward {

struct AnalysisOptions {
    RecordingOptions recording{};
    /// From another device.
    std::vector<CuffReading> cuffReadings{};
};

/// Runs the engine on a recording, and stores its signals, its annotations and the results as a new stay.
/// Returns warnings. If it throws FileError or is cancelled, it leaves no file.
QStringList analyzeIntoStay(const QString& record, const AnalysisOptions& options, const QString& stayPath,
                            const ReportProgress& progress = {});

} // namespace pulseward
