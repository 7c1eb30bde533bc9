#pragma once

#include "devices/recordings/annotation.h"

#include <QStringList>

#include <vector>

namespace pulseward {

/// Reads an annotation file in the MIT format. One that is cut off adds a warning. Throws FileError.
std::vector<Annotation> readWfdbAnnotations(const QString& path, double frameRateHz, QStringList& warnings);

/// Whether the text labels a beat, as "N" and "V" do.
bool isBeatLabel(const QString& text);

/// Whether the text is only a WFDB symbol, or a change to one of the standard rhythms: nothing that a person
/// typed.
bool isStandardLabel(const QString& text);

/// The bytes of an annotation file that counts time at `rateHz`. `annotations` are in order of time.
QByteArray encodeWfdbAnnotations(const std::vector<Annotation>& annotations, double rateHz);

} // namespace pulseward
