#pragma once

#include "algorithms/signal/units.h"

#include <QString>

#include <vector>

namespace pulseward {

struct TimedStep {
    QString name;
    Duration wall{};
    Duration cpu{};
};

/// Opens the stay in a timeline of 1920×1080, and then zooms and pans its trends and its waveforms at every
/// scale. The first step is the opening. Each is timed until it has been painted.
std::vector<TimedStep> browseStay(const QString& path);

} // namespace pulseward
