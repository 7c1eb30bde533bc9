#pragma once

#include "views/bedside/badge_check.h"

namespace pulseward {

/// The badges, and how they lock.
QWidget* newStaffPage(const BadgeContext& context);
/// Offers to set up the first badge. `meanwhile` says how things stand without one.
QWidget* newFirstBadgePage(const BadgeContext& context, const QString& meanwhile,
                           const std::function<void()>& close);

} // namespace pulseward
