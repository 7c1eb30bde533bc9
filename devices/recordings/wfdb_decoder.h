#pragma once

#include "devices/recordings/decoder.h"

#include <memory>

namespace pulseward {

/// Opens the WFDB record whose header is `path`.
std::unique_ptr<Decoder> openWfdb(const QString& path);

} // namespace pulseward
