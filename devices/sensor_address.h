#pragma once

#include <QByteArray>
#include <QString>

#include <stdexcept>

namespace pulseward {

enum class Transport { Bluetooth, Serial };

/// Where a sensor is, as `ble:ADDRESS` or `serial:PORT`, then `?protocol=NAME&frames=N&secret=HEX`, each
/// optional.
struct SensorAddress {
    Transport transport = Transport::Bluetooth;
    /// A Bluetooth address in capitals, or a port's path.
    QString location;
    /// Empty: our own on a serial port, and whatever the services show over Bluetooth.
    QString protocol{};
    /// Both sides of our own protocol prove that they know it.
    QByteArray secret{};
    /// The frames a second to ask of a tonometer; 0 for as many as the link carries.
    int frameRate = 0;

    bool operator==(const SensorAddress&) const = default;
};

/// Its message names the cause, and never repeats a secret.
struct AddressError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Whether the text starts with `ble:` or `serial:`, in any case.
bool namesSensor(const QString& text);
/// Throws AddressError.
SensorAddress parseSensorAddress(const QString& text);
/// Without the secret, for screens and logs.
QString displayText(const SensorAddress& address);
/// With the secret, as a label holds it.
QString labelText(const SensorAddress& address);

} // namespace pulseward
