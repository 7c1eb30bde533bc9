#pragma once

// The packets of the Bluetooth SIG's health services. A decoder gives nothing for a packet that is shorter
// than its flags demand. A number that the sensor marks as not measured is NaN.

#include "algorithms/signal/units.h"

#include <QDateTime>

#include <cstdint>
#include <optional>
#include <vector>

namespace pulseward {

/// When a sensor took a reading, in local time. Absent if it does not say; invalid if it does not know.
using TakenAt = std::optional<QDateTime>;

struct HeartRateMeasurement {
    int perMinute = 0;
    std::optional<bool> skinContact{};
    std::optional<int> kilojoules{};
    std::vector<Duration> intervals{};
};

struct PressureMeasurement {
    Pressure sys;
    Pressure dia;
    Pressure map;
    TakenAt taken{};
    std::optional<double> pulseRate{};
    std::optional<int> user{};
    std::uint32_t status = 0;
};

struct OximeterMeasurement {
    double spo2 = 0.0;
    double pulseRate = 0.0;
    TakenAt taken{};
    bool clockNeverSet = false;
    std::uint32_t measurementStatus = 0;
    std::uint32_t deviceStatus = 0;
};

struct TemperatureMeasurement {
    double celsius = 0.0;
    TakenAt taken{};
    std::optional<int> site{};
};

std::optional<HeartRateMeasurement> decodeHeartRate(QByteArrayView packet);
std::optional<PressureMeasurement> decodeBloodPressure(QByteArrayView packet);
std::optional<OximeterMeasurement> decodeOximeterSpotCheck(QByteArrayView packet);
std::optional<OximeterMeasurement> decodeOximeterContinuous(QByteArrayView packet);
std::optional<TemperatureMeasurement> decodeTemperature(QByteArrayView packet);
/// In percent.
std::optional<int> decodeBatteryLevel(QByteArrayView packet);

} // namespace pulseward
