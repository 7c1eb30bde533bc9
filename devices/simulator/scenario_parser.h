#pragma once

#include "devices/simulator/scenario.h"

namespace pulseward {

/// Reads and checks the TOML text of a scenario. Throws FileError, which names `file`.
Scenario parseScenario(const QString& text, const QString& file);

} // namespace pulseward
