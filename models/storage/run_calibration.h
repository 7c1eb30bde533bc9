#pragma once

#include "algorithms/signal/units.h"

#include <optional>
#include <string>

namespace pulseward {

/// What EngineRun::calibration holds: an earlier engine's calibration(), and when it was taken.
struct RunCalibration {
    std::string text;
    Instant taken;
};

std::string toStored(const RunCalibration& calibration);
/// Nothing for an empty or a damaged text.
std::optional<RunCalibration> runCalibrationIn(const std::string& stored);

} // namespace pulseward
