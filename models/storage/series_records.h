#pragma once

// What comes every second or so is stored as records of whole numbers. The first is always the time, in
// steps of 0.1 ms. Whatever reads a record throws DamagedRow.

#include "algorithms/ecg/beat.h"
#include "models/storage/record_block.h"
#include "models/storage/stay.h"

namespace pulseward {

inline constexpr std::int64_t kRecordTicksPerSecond = 10'000;
/// Vital signs are kept in hundredths of their unit.
inline constexpr double kRecordStepsPerUnit = 100.0;

std::vector<std::int64_t> toRecord(const Vitals& vitals);
std::vector<std::int64_t> toRecord(const Beat& beat);
std::vector<std::int64_t> toRecord(const StoredValue& stored);

Instant timeOfRecord(RecordBlock::Record record);
Vitals vitalsOfRecord(RecordBlock::Record record);
Beat beatOfRecord(RecordBlock::Record record);
StoredValue valueOfRecord(RecordBlock::Record record);

/// From a record of vitals, in hundredths: one vital sign, and the standard deviation of its estimate.
std::optional<std::int64_t> vitalInRecord(RecordBlock::Record record, Vital vital);
std::optional<std::int64_t> sdInRecord(RecordBlock::Record record, Vital vital);

} // namespace pulseward
