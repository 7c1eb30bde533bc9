#include "models/storage/series_records.h"

#include "models/storage/stored_names.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace pulseward {
namespace {

using Record = RecordBlock::Record;

// Records hold these enumerators by number, so a new one goes at the end of its list.
static_assert(static_cast<int>(Vital::ArterialMap) == 10 && static_cast<int>(Absence::FingerStopped) == 12 &&
              static_cast<int>(Posture::Right) == 7 && static_cast<int>(Activity::Falling) == 5 &&
              static_cast<int>(BeatKind::Other) == 3 && static_cast<int>(PressureMethod::Tonometer) == 2);

/// A cell at or below it holds no number. How far below it lies is the Absence.
constexpr std::int64_t kNoNumber = -(std::int64_t{1} << 30);
constexpr double kLargestCell = 1e9;
constexpr double kTicksPerS = kRecordTicksPerSecond;
/// Pulse timing is kept to 0.01 ms, so that the difference of two is still good to 0.1 ms.
constexpr double kFineStepsPerS = 100'000.0;
constexpr double kMicrovoltsPerMv = 1000.0;

enum VitalsColumn : std::size_t {
    kPosture = 1,
    kActivity,
    kSysSd,
    kDiaSd,
    kPep,
    kPtt,
    kFirstVital,
    kMethod = kFirstVital + kAllVitals.size(),
    kCompliance,
    kPulseSpeed
};

std::size_t columnOf(Vital vital) {
    return kFirstVital + static_cast<std::size_t>(vital);
}

std::int64_t timeCell(Instant time) {
    return std::llround(seconds(time) * kTicksPerS);
}

std::int64_t cell(double value, double steps) {
    return std::isfinite(value) ? std::llround(std::clamp(value * steps, -kLargestCell, kLargestCell))
                                : kNoNumber;
}

std::int64_t cell(std::optional<Duration> duration, double steps) {
    return duration ? cell(seconds(*duration), steps) : kNoNumber;
}

std::int64_t cell(std::optional<Pressure> pressure) {
    return pressure ? cell(pressure->mmHg, kRecordStepsPerUnit) : kNoNumber;
}

std::int64_t cell(const Reading& reading) {
    return reading.value() && std::isfinite(*reading.value())
               ? cell(*reading.value(), kRecordStepsPerUnit)
               : kNoNumber - static_cast<int>(reading.absence().value_or(Absence::PoorSignal));
}

/// A column that came with a later version than the record holds no number.
std::int64_t cellAt(Record record, std::size_t column) {
    const std::int64_t value = column < record.size() ? record[column] : kNoNumber;
    if (value > -kNoNumber || value < 2 * kNoNumber) {
        throw DamagedRow("an impossible number");
    }
    return value;
}

std::optional<std::int64_t> wholeAt(Record record, std::size_t column) {
    const std::int64_t value = cellAt(record, column);
    return value > kNoNumber ? std::optional(value) : std::nullopt;
}

template <typename Unit>
std::optional<Unit> numberAt(Record record, std::size_t column, double steps) {
    const auto whole = wholeAt(record, column);
    return whole ? std::optional(Unit{static_cast<double>(*whole) / steps}) : std::nullopt;
}

} // namespace

std::vector<std::int64_t> toRecord(const Vitals& vitals) {
    std::vector<std::int64_t> record{timeCell(std::chrono::round<std::chrono::seconds>(vitals.time)),
                                     static_cast<int>(vitals.posture),
                                     static_cast<int>(vitals.activity),
                                     cell(vitals.sysSd),
                                     cell(vitals.diaSd),
                                     cell(vitals.pep, kFineStepsPerS),
                                     cell(vitals.ptt, kFineStepsPerS)};
    record.resize(kFirstVital + kAllVitals.size());
    for (const Vital vital : kAllVitals) {
        record.at(columnOf(vital)) = cell(vitals[vital]);
    }
    record.push_back(vitals.pressureMethod ? static_cast<int>(*vitals.pressureMethod) : kNoNumber);
    record.push_back(cell(vitals.complianceIndex.value_or(kMissing), kRecordStepsPerUnit));
    record.push_back(cell(vitals.pulseSpeed.value_or(kMissing), kRecordStepsPerUnit));
    return record;
}

std::vector<std::int64_t> toRecord(const Beat& beat) {
    return {timeCell(beat.time),
            static_cast<int>(beat.kind),
            cell(beat.quality, kRecordStepsPerUnit),
            cell(beat.amplitudeMv, kMicrovoltsPerMv),
            cell(beat.rr, kTicksPerS),
            cell(beat.pat, kFineStepsPerS),
            cell(beat.pep, kFineStepsPerS)};
}

/// The number keeps all its bits, since the engine is given it again when the stay is analysed.
std::vector<std::int64_t> toRecord(const StoredValue& stored) {
    const SensorValue& value = stored.value;
    return {timeCell(stored.time),
            static_cast<int>(value.vital),
            value.reading.value() ? -1 : static_cast<int>(*value.reading.absence()),
            std::bit_cast<std::int64_t>(value.reading.value().value_or(0.0)),
            cell(value.validFor, kTicksPerS),
            value.spot ? 1 : 0};
}

Instant timeOfRecord(Record record) {
    return fromStoredTime(static_cast<double>(record.front()) / kTicksPerS);
}

Vitals vitalsOfRecord(Record record) {
    Vitals vitals{.time = timeOfRecord(record),
                  .readings = {},
                  .sysSd = numberAt<Pressure>(record, kSysSd, kRecordStepsPerUnit),
                  .diaSd = numberAt<Pressure>(record, kDiaSd, kRecordStepsPerUnit),
                  .pep = numberAt<Duration>(record, kPep, kFineStepsPerS),
                  .ptt = numberAt<Duration>(record, kPtt, kFineStepsPerS),
                  .complianceIndex = numberAt<double>(record, kCompliance, kRecordStepsPerUnit),
                  .pulseSpeed = numberAt<double>(record, kPulseSpeed, kRecordStepsPerUnit),
                  .posture = fromStoredCode<Posture>(cellAt(record, kPosture)),
                  .activity = fromStoredCode<Activity>(cellAt(record, kActivity))};
    if (const auto method = wholeAt(record, kMethod)) {
        vitals.pressureMethod = fromStoredCode<PressureMethod>(*method);
    }
    for (const Vital vital : kAllVitals) {
        const std::int64_t value = cellAt(record, columnOf(vital));
        vitals[vital] = value > kNoNumber ? Reading(static_cast<double>(value) / kRecordStepsPerUnit)
                                          : Reading(fromStoredCode<Absence>(kNoNumber - value));
    }
    return vitals;
}

Beat beatOfRecord(Record record) {
    return {.time = timeOfRecord(record),
            .kind = fromStoredCode<BeatKind>(cellAt(record, 1)),
            .quality = numberAt<double>(record, 2, kRecordStepsPerUnit).value_or(0.0),
            .amplitudeMv = numberAt<double>(record, 3, kMicrovoltsPerMv).value_or(0.0),
            .rr = numberAt<Duration>(record, 4, kTicksPerS),
            .pat = numberAt<Duration>(record, 5, kFineStepsPerS),
            .pep = numberAt<Duration>(record, 6, kFineStepsPerS)};
}

StoredValue valueOfRecord(Record record) {
    const auto validFor = numberAt<Duration>(record, 4, kTicksPerS);
    if (record.size() < 6) {
        throw DamagedRow("a sensor's number is cut short");
    }
    return {timeOfRecord(record),
            {.vital = fromStoredCode<Vital>(record[1]),
             .reading = record[2] < 0 ? Reading(std::bit_cast<double>(record[3]))
                                      : Reading(fromStoredCode<Absence>(record[2])),
             .validFor = validFor.value_or(0s),
             .spot = record[5] != 0}};
}

std::optional<std::int64_t> vitalInRecord(Record record, Vital vital) {
    return wholeAt(record, columnOf(vital));
}

std::optional<std::int64_t> sdInRecord(Record record, Vital vital) {
    if (vital != Vital::Sys && vital != Vital::Dia) {
        return std::nullopt;
    }
    return wholeAt(record, vital == Vital::Sys ? kSysSd : kDiaSd);
}

} // namespace pulseward
