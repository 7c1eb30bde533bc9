#pragma once

#include "devices/protocols/native/sensor_side.h"

namespace pulseward {

/// Runs the sensor in real time on a pseudo-terminal that `path` links to, until `duration` has passed or the
/// calling thread gets SIGINT, SIGTERM or SIGHUP. Throws FileError.
void serveOnPseudoTerminal(NativeSensor& sensor, const QString& path, std::optional<Duration> duration);

} // namespace pulseward
