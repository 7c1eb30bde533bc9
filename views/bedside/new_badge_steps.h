#pragma once

#include "views/bedside/pages.h"

namespace pulseward {

/// Asks for a name, a badge and a PIN, and adds them to the staff. `finished` is also called on giving up.
QWidget* newBadgeSteps(const PageContext& context, std::function<void()> finished);

} // namespace pulseward
