#pragma once

#include "devices/protocols/protocol.h"
#include "devices/sensor_address.h"

#include <memory>

namespace pulseward {

constexpr const char* kOwnProtocolName = "pulseward";

/// The names that a sensor's address may give as its protocol on that transport.
QStringList protocolNames(Transport transport);

/// The protocol that the address names, else the one that fits the offer; null if none does. An address with
/// a secret gets only our own protocol, since no other can prove it.
std::unique_ptr<Protocol> chooseProtocol(const SensorAddress& address, const LinkOffer& offer);

} // namespace pulseward
