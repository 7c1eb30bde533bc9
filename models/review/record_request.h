#pragma once

#include "models/review/analysis.h"

namespace pulseward {

/// A record that the desk is asked to open.
struct RecordRequest {
    QString path;
    AnalysisOptions options{};
    /// What is irregular in its cuff file.
    QStringList warnings{};

    /// A stay is shown as it is, unless an option changes what the engine would see.
    bool needsAnalysis() const;
};

/// Sorts files that were chosen or dropped together into one record and its cuff readings. A WFDB signal or
/// annotation file stands for its header. A cuff file alone goes with `shown`. Throws FileError.
RecordRequest requestFor(const QStringList& files, const std::optional<RecordRequest>& shown);

} // namespace pulseward
