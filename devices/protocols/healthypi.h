#pragma once

#include "devices/protocols/protocol.h"

#include <memory>

namespace pulseward {

/// One sample of each waveform, in counts, and the board's own numbers, which are 0 when it has none.
struct HealthyPiFrame {
    int version = 0;
    int ecg = 0;
    int respiration = 0;
    int red = 0;
    int infrared = 0;
    double celsius = 0.0;
    int spo2 = 0;
    int heartRate = 0;
    int breathRate = 0;
    bool leadOff = false;
    bool respirationSkipped = false;

    bool operator==(const HealthyPiFrame&) const = default;
};

/// The frame that `bytes` start with, if they start with a whole one.
std::optional<HealthyPiFrame> decodeHealthyPiFrame(QByteArrayView bytes);

/// A ProtoCentral HealthyPi 4 or 5 on a serial port.
std::unique_ptr<Protocol> makeHealthyPiProtocol();

} // namespace pulseward
