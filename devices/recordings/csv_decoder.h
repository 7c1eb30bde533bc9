#pragma once

#include "devices/recordings/decoder.h"

#include <memory>

namespace pulseward {

/// Opens a CSV file with a column for each channel. It is read through once now, to find the rates.
std::unique_ptr<Decoder> openCsv(const QString& path, std::optional<double> rateHz);

} // namespace pulseward
