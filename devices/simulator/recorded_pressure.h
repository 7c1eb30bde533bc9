#pragma once

#include "devices/simulator/body/arterial_trace.h"

#include <QString>

#include <memory>

namespace pulseward {

/// Reads up to a day of a recording's arterial line, from `start` on and without its gaps. Throws FileError.
std::shared_ptr<const ArterialTrace> readArterialTrace(const QString& path, Instant start);

} // namespace pulseward
