#pragma once

#include "devices/recordings/annotation.h"
#include "devices/source.h"

#include <memory>

namespace pulseward {

/// Treats the channel `name` as if it were called `knownAs`, a name that roleOfName() recognises.
struct ChannelMapping {
    QString name;
    QString knownAs;
};

struct RecordingOptions {
    /// The rate of a CSV file that has no time column.
    std::optional<double> rateHz{};
    std::vector<ChannelMapping> mappings{};
    /// Channels to leave out, by name in any case.
    QStringList ignored{};
};

/// Opens a WFDB, EDF, BDF or CSV recording as a stream. Each read yields one block for each channel, in
/// channel order. Throws FileError.
std::unique_ptr<Source> openRecording(const QString& path, const RecordingOptions& options = {});

/// The annotations of a source from openRecording(), in order of time. Other sources have none.
std::vector<Annotation> readAnnotations(Source& source);

/// The files that a source from openRecording() reads. Other sources have none.
QStringList filesOf(const Source& source);

} // namespace pulseward
