#pragma once

#include "devices/live/link.h"

#include <memory>

namespace pulseward {

/// 115200 8N1 with DTR asserted, for this program alone. `port` is a path, or a name in /dev.
std::unique_ptr<Link> makeSerialLink(const QString& port, Link::Events events);

} // namespace pulseward
