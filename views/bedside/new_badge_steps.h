#pragma once

#include "views/bedside/badge_check.h"

namespace pulseward {

/// Asks for a name, a badge and a PIN, and adds them to the staff. `finished` is also called on giving up.
QWidget* newBadgeSteps(const BadgeContext& context, std::function<void()> finished);

} // namespace pulseward
