#pragma once

// Who may act at a station.

#include "views/station/station_context.h"

#include <functional>

class QWidget;

namespace pulseward {

/// The name on the badge that holds, if one does. A demo always has its demo nurse.
QString badgeHolder(const StationContext& context);
/// As badgeHolder(), and that badge holds for the policy's lock time from now.
QString useBadge(const StationContext& context);
void dropBadge(const StationContext& context);

/// Asks for a badge, which then holds. With no badges yet it offers to set up the first; that takes long, so
/// it ends in `closed`, and what was asked for must be asked for again.
QWidget* newBadgeGate(const StationContext& context, const std::function<void(const QString& name)>& accepted,
                      const std::function<void()>& closed);
/// The station's badges, and how they lock. Show it only while a badge holds.
QWidget* newStationStaffPage(const StationContext& context);

} // namespace pulseward
