#pragma once

#include "models/settings.h"

namespace pulseward {

/// What the file leaves out keeps its default. Throws FileError if the file is damaged, from a newer version,
/// or holds anything that is not a valid setting: a mistyped limit must not pass unseen.
Settings readSettings(const QString& path);

/// Replaces the file in one step, making its folder if need be. Throws FileError.
void writeSettings(const QString& path, const Settings& settings);

} // namespace pulseward
