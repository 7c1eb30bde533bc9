#pragma once

// The parts of a report, in their order.

#include "models/export/report/paper.h"
#include "models/export/stay_export.h"

namespace pulseward::report {

void printVitalsSummary(Paper& paper, const StayExport& job);
void printAlarmSummary(Paper& paper, const StayExport& job);
void printNotes(Paper& paper, const StayExport& job);
void printTrends(Paper& paper, const StayExport& job);
void printObservations(Paper& paper, const StayExport& job);
void printCuffReadings(Paper& paper, const StayExport& job);
void printAlarmList(Paper& paper, const StayExport& job);
void printLog(Paper& paper, const StayExport& job);
void printStrips(Paper& paper, const StayExport& job);

/// About `mostSteps` moments at most, evenly spread over the report at round times of day.
std::vector<Instant> roundTimes(const StayExport& job, int mostSteps);

} // namespace pulseward::report
