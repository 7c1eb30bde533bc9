#pragma once

#include "views/station/station_context.h"

class QWidget;

namespace pulseward {

struct WardBed;

/// The bed's trends, fetched from it for as long as the page is visible.
QWidget* newDetailTrends(const StationContext& context, const WardBed& bed);

} // namespace pulseward
