#pragma once

#include "app/command_line.h"

namespace pulseward {

/// --data DIR
QCommandLineOption dataOption();

/// That folder, or else the default one. It need not exist. Throws FileError if it is a file.
QString dataFolder(const CommandLine& line);

} // namespace pulseward
