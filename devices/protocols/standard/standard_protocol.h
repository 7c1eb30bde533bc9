#pragma once

#include "devices/protocols/protocol.h"

#include <memory>

namespace pulseward {

/// A 16-bit number from the Bluetooth SIG, in full.
constexpr QUuid assignedUuid(std::uint16_t number) {
    return {number, 0x0000, 0x1000, 0x80, 0x00, 0x00, 0x80, 0x5f, 0x9b, 0x34, 0xfb};
}

constexpr QUuid kHeartRateEndpoint = assignedUuid(0x2a37);
constexpr QUuid kBloodPressureEndpoint = assignedUuid(0x2a35);
constexpr QUuid kOximeterSpotEndpoint = assignedUuid(0x2a5e);
constexpr QUuid kOximeterContinuousEndpoint = assignedUuid(0x2a5f);
constexpr QUuid kTemperatureEndpoint = assignedUuid(0x2a1c);
constexpr QUuid kBatteryEndpoint = assignedUuid(0x2a19);

/// Whether the sensor measures anything through a standard service.
bool offersStandardMeasurement(const LinkOffer& offer);

/// The standard heart-rate, blood-pressure, oximeter, thermometer and battery services, in any combination.
std::unique_ptr<Protocol> makeStandardProtocol();

} // namespace pulseward
