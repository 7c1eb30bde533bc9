#pragma once

#include "devices/recordings/recording_extras.h"
#include "devices/source.h"

#include <functional>
#include <memory>

namespace pulseward {

/// Whether writeRecording() knows the extension of `path`: .hea, .edf, .bdf or .csv, in any case.
bool isWritableRecording(const QString& path);

/// Writes a source that ends by itself. `open` is called twice, and must yield the same samples each time:
/// the first pass finds the ranges. A failure throws FileError and leaves no file behind. Returns warnings
/// about the input and about whatever the format could not hold.
QStringList writeRecording(const std::function<std::unique_ptr<Source>()>& open, const QString& path,
                           const std::function<void(double share)>& progress = {},
                           RecordingExtras extras = {});

/// The files that writeRecording() may write for `path`, beginning with that one.
QStringList recordingFiles(const QString& path);

/// Throws FileError if `file` is one of the `inputs`, under whatever name.
void refuseIfAmong(const QString& file, const QStringList& inputs);

} // namespace pulseward
