#include "devices/sensor_address.h"

#include "devices/protocols/protocol_choice.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <optional>

namespace pulseward {
namespace {

std::optional<Transport> transportOf(const QString& text) {
    if (!text.contains(':')) {
        return std::nullopt;
    }
    const QString scheme = text.section(':', 0, 0).trimmed().toLower();
    if (scheme == "ble") {
        return Transport::Bluetooth;
    }
    return scheme == "serial" ? std::optional(Transport::Serial) : std::nullopt;
}

/// No message quotes the text, since a slip can leave the secret in any part of it.
[[noreturn]] void refuse(const QString& cause) {
    throw AddressError(cause.toStdString());
}

bool isHex(const QString& text) {
    static const QRegularExpression kPairs("\\A(?:[0-9A-Fa-f]{2})+\\z");
    return kPairs.match(text).hasMatch();
}

QString bluetoothLocation(const QString& text) {
    constexpr int kDigits = 12;
    const QString digits = text.simplified().remove(' ').remove(':').remove('-');
    if (digits.size() != kDigits || !isHex(digits)) {
        refuse("a Bluetooth address is six pairs of hexadecimal digits, as in ble:A0:9E:1A:12:34:56");
    }
    return QString::fromLatin1(QByteArray::fromHex(digits.toLatin1()).toHex(':')).toUpper();
}

QString serialLocation(const QString& text) {
    if (text.isEmpty()) {
        refuse("a serial sensor needs a port, as in serial:/dev/ttyUSB0");
    }
    if (text.contains("secret=", Qt::CaseInsensitive) || text.contains("protocol=", Qt::CaseInsensitive)) {
        refuse("a sensor's options follow a question mark, as in serial:/dev/ttyUSB0?protocol=healthypi");
    }
    if (std::ranges::any_of(text, [](QChar c) { return !c.isPrint(); })) {
        refuse("the name of the serial port holds a character that cannot be printed");
    }
    return text;
}

void takeOption(const QString& option, SensorAddress& address) {
    const QString name = option.section('=', 0, 0).trimmed().toLower();
    const QString value = option.section('=', 1).trimmed();
    if (name != "protocol" && name != "secret") {
        refuse("a sensor's only options are protocol=NAME and secret=HEX");
    }
    if (name == "secret" ? !address.secret.isEmpty() : !address.protocol.isEmpty()) {
        refuse("the sensor's " + name + " is given twice");
    }
    if (value.isEmpty()) {
        refuse("the sensor's " + name + " is empty");
    }
    if (name == "secret") {
        if (!isHex(value)) {
            refuse("a sensor's secret is made of pairs of hexadecimal digits");
        }
        address.secret = QByteArray::fromHex(value.toLatin1());
        return;
    }
    if (const QStringList known = protocolNames(address.transport); !known.contains(value.toLower())) {
        refuse("on this kind of link, the sensor's protocol must be one of: " + known.join(", "));
    }
    address.protocol = value.toLower();
}

} // namespace

bool namesSensor(const QString& text) {
    return transportOf(text).has_value();
}

SensorAddress parseSensorAddress(const QString& text) {
    const std::optional<Transport> transport = transportOf(text);
    if (!transport) {
        refuse("a sensor's address starts with ble: or serial:");
    }
    const QString rest = text.section(':', 1);
    const QString location = rest.section('?', 0, 0).trimmed();
    SensorAddress address{*transport, *transport == Transport::Bluetooth ? bluetoothLocation(location)
                                                                         : serialLocation(location)};
    for (const QString& option : rest.section('?', 1).trimmed().split('&', Qt::SkipEmptyParts)) {
        takeOption(option, address);
    }
    if (!address.secret.isEmpty() && !address.protocol.isEmpty() && address.protocol != kOwnProtocolName) {
        refuse("a sensor that speaks " + address.protocol + " cannot prove a secret, so leave it out");
    }
    return address;
}

QString displayText(const SensorAddress& address) {
    const QString place = (address.transport == Transport::Bluetooth ? "ble:" : "serial:") + address.location;
    return address.protocol.isEmpty() ? place : place + "?protocol=" + address.protocol;
}

QString labelText(const SensorAddress& address) {
    if (address.secret.isEmpty()) {
        return displayText(address);
    }
    return displayText(address) + (address.protocol.isEmpty() ? "?secret=" : "&secret=") +
           QString::fromLatin1(address.secret.toHex());
}

} // namespace pulseward
