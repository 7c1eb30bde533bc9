#pragma once

// A report is a file, so it is in English and the engine's units whatever the locale.

#include "models/export/stay_export.h"

namespace pulseward::report {

/// Stands for a value that is not known.
inline constexpr QStringView kDash = u"–";

QString nameWithUnit(Vital vital);
QString shortName(Vital vital);
QString number(Vital vital, std::optional<double> value);
/// Such as "2 min 10 s": the two largest units.
QString lengthOf(Duration duration);
QString english(const Phrase& phrase);
/// Such as "Systolic low, high priority".
QString headline(const Alarm& alarm);
/// Such as "below 87 or above 170 for 60 s; below 80 or above 190 for 10 s".
QString describe(Vital vital, const VitalLimits& limits);

/// With the date and the offset from UTC. These give the time since the start if the record has no clock.
QString fullTime(const StayExport& job, Instant time);
/// With the offset only if that changes within the report.
QString dayAndTime(const StayExport& job, Instant time);
QString timeOfDay(const StayExport& job, Instant time);

} // namespace pulseward::report
