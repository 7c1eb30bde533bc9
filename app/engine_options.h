#pragma once

#include "algorithms/motion/activity_model.h"
#include "algorithms/pressure/tonometer/tonometer_options.h"
#include "algorithms/pulse/oximeter_curve.h"
#include "app/command_line.h"

namespace pulseward {

/// --spo2-curve A,B[,C]
QCommandLineOption oximeterCurveOption();

/// The curve given on the command line, which goes before the source's own.
std::optional<OximeterCurve> parseOximeterCurve(const CommandLine& line);

/// --activity-model FILE
QCommandLineOption activityModelOption();

/// The model in that file, for EngineSettings::activityModel; null if none is given. Throws FileError.
std::shared_ptr<const ActivityModel> parseActivityModel(const CommandLine& line);

QCommandLineOption tonometerOption();
/// Throws UsageError.
TonometerOptions parseTonometerOptions(const CommandLine& line);

} // namespace pulseward
