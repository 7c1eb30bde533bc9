#pragma once

#include "app/command_line.h"
#include "models/export/hl7/hospital_link.h"

namespace pulseward {

/// --hl7 HOST:PORT and --hl7-interval S
QList<QCommandLineOption> hl7Options();

/// Nothing without --hl7. Throws UsageError.
std::optional<HospitalAccess> parseHospitalAccess(const CommandLine& line);

} // namespace pulseward
