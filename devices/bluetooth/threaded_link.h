#pragma once

#include "devices/live/link.h"

#include <memory>

namespace pulseward {

using LinkFactory = std::function<std::unique_ptr<Link>(Link::Events)>;

/// Makes and runs a link on a thread of its own, so that one that blocks holds up no other sensor. Its events
/// arrive on the caller's thread.
std::unique_ptr<Link> makeThreadedLink(const LinkFactory& factory, Link::Events events);

} // namespace pulseward
