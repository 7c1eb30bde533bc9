#pragma once

#include "devices/sensor_address.h"

#include <QDate>

#include <variant>

namespace pulseward {

struct SensorScan {
    SensorAddress address;
};
/// A code that says it is a patient's: GS1 8018.
struct PatientScan {
    QString id;
};
/// A code that says it is a badge: GS1 8017, or one that we printed.
struct BadgeScan {
    QString id;
};
/// A GS1 product code. It names a device but not how to reach it.
struct DeviceScan {
    QString gtin;
    QString serialNumber{};
    QString lot{};
    QDate expires{};
};
/// Any other text: a wristband or a badge, whichever was asked for.
struct PlainScan {
    QString text;
};
/// A code that cannot be used, and why, in plain words.
struct BadScan {
    QString why;
};

using Scan = std::variant<SensorScan, PatientScan, BadgeScan, DeviceScan, PlainScan, BadScan>;

/// Characters. A sensor's label with a long port name and secret takes about 200.
constexpr qsizetype kLongestScan = 512;

/// What the text of a barcode means, however it was read or typed.
Scan interpretScan(const QString& text);

} // namespace pulseward
