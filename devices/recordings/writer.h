#pragma once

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
                           const std::function<void(double share)>& progress = {});

} // namespace pulseward
