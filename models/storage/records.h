#pragma once

#include "devices/recordings/recording.h"

namespace pulseward {

bool isStay(const QString& path);

/// Warns of a stay that seems to have been copied without its write-ahead log. Throws FileError.
QStringList warningsAboutStay(const QString& path);

/// Opens any RECORD as a stream: a stay, as far as it is written by now, or whatever openRecording() reads. A
/// stay also delivers the cuff readings and the numbers that came from outside the engine. Throws FileError.
std::unique_ptr<Source> openRecord(const QString& path, const RecordingOptions& options = {});

} // namespace pulseward
