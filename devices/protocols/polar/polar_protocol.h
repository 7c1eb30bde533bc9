#pragma once

#include "devices/protocols/protocol.h"

#include <memory>

namespace pulseward {

constexpr QUuid kPolarControlEndpoint(0xfb005c81, 0x02e7, 0xf387, 0x1c, 0xad, 0x8a, 0xcd, 0x2d, 0x8d, 0xf0,
                                      0xc8);
constexpr QUuid kPolarDataEndpoint(0xfb005c82, 0x02e7, 0xf387, 0x1c, 0xad, 0x8a, 0xcd, 0x2d, 0x8d, 0xf0,
                                   0xc8);

/// A Polar H10's ECG and accelerometer, with its heart rate and battery. A Polar sensor that has no ECG gives
/// only what its standard services do.
std::unique_ptr<Protocol> makePolarProtocol();

} // namespace pulseward
