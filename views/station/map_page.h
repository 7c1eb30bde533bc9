#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace pulseward {

struct StationContext;

/// The floor plan with each patient at their place. Without a file it shows the included plan. Throws
/// FileError if the plan cannot be read.
QWidget* newMapPage(const StationContext& context, const QString& planFile,
                    std::function<void(const QString& bed)> open);

} // namespace pulseward
