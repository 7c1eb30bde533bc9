#pragma once

#include "devices/live/link.h"
#include "devices/live/link_timing.h"

#include <memory>

namespace pulseward {

/// Bluetooth LE through BlueZ. `address` is in capitals.
std::unique_ptr<Link> makeBluetoothLink(const QString& address, const LinkTiming& timing,
                                        Link::Events events);

} // namespace pulseward
