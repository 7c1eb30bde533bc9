#pragma once

#include "devices/protocols/protocol.h"

#include <memory>

namespace pulseward {

/// Our own sensors' Bluetooth service, the characteristic that the monitor writes, and the one that notifies.
constexpr QUuid kNativeService(0x7c9e0001, 0x5b1d, 0x4f6a, 0x9a, 0x43, 0x2e, 0x8d, 0x61, 0xc0, 0xb7, 0xf5);
constexpr QUuid kNativeToSensor(0x7c9e0002, 0x5b1d, 0x4f6a, 0x9a, 0x43, 0x2e, 0x8d, 0x61, 0xc0, 0xb7, 0xf5);
constexpr QUuid kNativeFromSensor(0x7c9e0003, 0x5b1d, 0x4f6a, 0x9a, 0x43, 0x2e, 0x8d, 0x61, 0xc0, 0xb7, 0xf5);

/// The monitor's side of our own protocol (docs/protocol.md). It takes only a sensor that proves the same
/// secret; with an empty one, only a sensor that has none.
std::unique_ptr<Protocol> makeNativeProtocol(const QByteArray& secret);

} // namespace pulseward
