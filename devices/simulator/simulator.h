#pragma once

#include "devices/simulator/scenario.h"
#include "devices/source.h"

#include <memory>

namespace pulseward {

struct SimulatorOptions {
    /// Adds the true arterial pressure as the channel ABP, for checking.
    bool withTruePressure = false;
    /// Without one the simulation is live: it runs for ever and starts with the scenario's pre-roll.
    std::optional<Duration> duration{};
};

/// A simulated patient. The same scenario gives the same samples, however the reads are cut.
std::unique_ptr<Source> makeSimulator(const Scenario& scenario, const SimulatorOptions& options = {});

} // namespace pulseward
