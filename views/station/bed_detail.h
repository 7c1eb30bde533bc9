#pragma once

#include "views/station/station_context.h"

#include <functional>

class QWidget;

namespace pulseward {

/// One bed: its waveforms, numbers, alarms and trends, and the commands to it. `close` is called on Back and
/// when the bed is no longer on the ward; it may delete the widget with deleteLater().
QWidget* newBedDetail(const StationContext& context, const QString& bed, std::function<void()> close);

} // namespace pulseward
