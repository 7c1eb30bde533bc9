#pragma once

#include "app/command_line.h"
#include "models/ward/mqtt_link.h"

namespace pulseward {

/// --broker, --ward, --login, --authority and --allow-plain
QList<QCommandLineOption> wardOptions();

/// Absent without --broker. Otherwise mqttLinks() accepts the result. Throws UsageError, or FileError for the
/// login file.
std::optional<BrokerAccess> parseBrokerAccess(const CommandLine& line);

} // namespace pulseward
