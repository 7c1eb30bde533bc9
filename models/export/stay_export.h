#pragma once

#include "models/storage/stay_reader.h"
#include "models/work.h"

namespace pulseward {

/// What the writer of a stay's results in one format works from.
struct StayExport {
    const StayReader& stay;
    /// Within the stay, and not empty.
    TimeSpan span;
    /// As in ExportOptions.
    bool anonymous = false;
    /// Never empty.
    ReportProgress progress = [](double) {};
};

// Each throws FileError, and then leaves no file.
void writeFhirBundle(const StayExport& job, const QString& path);
void writeHl7Messages(const StayExport& job, const QString& path);
/// Needs a QGuiApplication, for its fonts.
void writePdfReport(const StayExport& job, const QString& path);

} // namespace pulseward
