#pragma once

#include "models/export/record_export.h"
#include "models/export/stay_export.h"

namespace pulseward {

// Exports to the formats that hold samples. Each returns warnings, and throws as exportRecord() does.

/// EDF, BDF or WFDB, with the results as annotations.
QStringList writeAnnotatedWaveforms(const StayExport& job, const QString& path, const ExportOptions& options);

/// CSV, with the results in StayTables.
QStringList writeWaveformsAndTables(const StayExport& job, const QString& path, const ExportOptions& options);

/// A plain recording as it is, with its own annotations.
QStringList convertRecording(const QString& record, const QString& path, const ExportOptions& options,
                             const ReportProgress& progress);

/// The part of the options' span that lies in a record of that length. Throws FileError if none does.
TimeSpan spanWithin(const QString& record, Duration length, const ExportOptions& options);

/// Reports a part of the work, which takes it from one share of the whole to another.
ReportProgress partOf(const ReportProgress& progress, double from, double to);

} // namespace pulseward
