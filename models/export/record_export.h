#pragma once

#include "models/review/analysis.h"
#include "models/storage/stay.h"

namespace pulseward {

struct ExportOptions {
    /// The whole record if absent. It may reach past the end.
    std::optional<TimeSpan> span{};
    /// Leaves out who the patient is: the name, id, birth date and clinician, staff's names, and notes.
    bool anonymous = false;
    /// For a recording, which is analysed first if the format holds results.
    AnalysisOptions analysis{};
    /// Adds a last column with the time of day to a CSV file of waveforms.
    bool isoTimes = false;
};

/// Whether exportRecord() knows the extension of `path`, in any case.
bool isExportFormat(const QString& path);

/// Without their dots.
QStringList exportExtensions();

/// Whether that format draws text, and so needs a QGuiApplication.
bool exportNeedsFonts(const QString& path);

/// The files that exportRecord() may write or replace, beginning with `path`.
QStringList exportedFiles(const QString& record, const QString& path);

/// Writes a stay or a recording in the format that the extension names. Returns warnings. If it throws
/// FileError or is cancelled, it leaves no file.
QStringList exportRecord(const QString& record, const QString& path, const ExportOptions& options,
                         const ReportProgress& progress = {});

} // namespace pulseward
