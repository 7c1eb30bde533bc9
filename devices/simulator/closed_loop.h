#pragma once

#include "devices/source.h"

#include <memory>

namespace pulseward {

/// Puts an engine of its own in charge of the source's cuffs, so that what is read holds their cycles as
/// a monitor would have run them. The samples do not depend on how the reads are cut.
std::unique_ptr<Source> withClosedLoop(std::unique_ptr<Source> source);

} // namespace pulseward
