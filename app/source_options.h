#pragma once

#include "app/command_line.h"
#include "devices/sensor_address.h"
#include "devices/source.h"

#include <memory>

namespace pulseward {

/// What `--source` names: a recording or a simulation, or sensors, or nothing.
struct GivenSources {
    std::unique_ptr<Source> played{};
    std::vector<SensorAddress> sensors{};
};

/// Throws UsageError or FileError, whose messages never repeat a secret.
GivenSources parseSources(const CommandLine& line);

/// Throws UsageError if there is an option that only a recording or a simulation can obey.
void refusePlaybackOptions(const CommandLine& line);

/// Throws UsageError if any of `options` is given. `why` follows its name.
void refuse(const CommandLine& line, const QList<QCommandLineOption>& options, const QString& why);

} // namespace pulseward
