#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace pulseward {

struct FloorPlan;
struct StationContext;

/// The floor plan with each patient at their place. `isIncluded` says that it is not the ward's own.
QWidget* newMapPage(const StationContext& context, const FloorPlan& plan, bool isIncluded,
                    std::function<void(const QString& bed)> open);

} // namespace pulseward
