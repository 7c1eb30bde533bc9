#pragma once

#include "devices/recordings/annotation.h"

#include <QStringList>

#include <vector>

namespace pulseward {

/// Reads an annotation file in the MIT format. One that is cut off adds a warning. Throws FileError.
std::vector<Annotation> readWfdbAnnotations(const QString& path, double frameRateHz, QStringList& warnings);

/// The bytes of an annotation file that counts time at `rateHz`. `annotations` are in order of time.
QByteArray encodeWfdbAnnotations(const std::vector<Annotation>& annotations, double rateHz);

} // namespace pulseward
