#pragma once

#include "devices/protocols/protocol.h"

#include <memory>

namespace pulseward {

constexpr QUuid kBerryMedEndpoint(0x49535343, 0x1e4d, 0x4bd9, 0xba, 0x61, 0x23, 0xc6, 0x47, 0x24, 0x96, 0x16);

/// The five bytes that the oximeter sends 100 times a second. A number is absent if it is marked invalid.
struct BerryMedPacket {
    int strength = 0;
    int bar = 0;
    bool beep = false;
    /// No signal, no probe or no finger.
    bool off = false;
    bool searching = false;
    std::optional<int> pleth{};
    std::optional<int> pulseRate{};
    std::optional<int> spo2{};

    bool operator==(const BerryMedPacket&) const = default;
};

BerryMedPacket decodeBerryMedPacket(QByteArrayView bytes);

/// A BerryMed oximeter that speaks the BCI protocol, over Bluetooth or a serial port.
std::unique_ptr<Protocol> makeBerryMedProtocol();

} // namespace pulseward
