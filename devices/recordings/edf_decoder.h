#pragma once

#include "devices/recordings/decoder.h"

#include <memory>

namespace pulseward {

/// Opens an EDF, EDF+, BDF or BDF+ file.
std::unique_ptr<Decoder> openEdf(const QString& path);

} // namespace pulseward
