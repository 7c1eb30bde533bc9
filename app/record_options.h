#pragma once

#include "app/command_line.h"
#include "devices/recordings/recording.h"

namespace pulseward {

/// --rate, --map and --ignore, for every command that reads a recording.
QList<QCommandLineOption> recordOptions();

RecordingOptions parseRecordOptions(const CommandLine& commandLine);

} // namespace pulseward
