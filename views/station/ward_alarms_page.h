#pragma once

#include "views/station/station_context.h"

#include <QString>

#include <functional>

class QWidget;

namespace pulseward {

/// The Alarms tab: what is alarming, calling or held, and why, beside the history. A touch opens the bed, or
/// acknowledges an alarm of the station's own.
QWidget* newWardAlarmsPage(const StationContext& context, std::function<void(const QString& bed)> open);

} // namespace pulseward
