#pragma once

#include "algorithms/pulse/oximeter_curve.h"
#include "app/command_line.h"

namespace pulseward {

/// --spo2-curve A,B[,C]
QCommandLineOption oximeterCurveOption();

/// The curve given on the command line, which goes before the source's own.
std::optional<OximeterCurve> parseOximeterCurve(const CommandLine& line);

} // namespace pulseward
