#pragma once

#include "views/station/station_context.h"

#include <QCoreApplication>
#include <QWidget>

#include <memory>

namespace pulseward {

struct FloorPlan;

/// The nurses' station. Whatever tab, page or bed is open, every alarming bed is in view: as its tile, or as
/// a chip along the bottom.
class StationWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StationWindow)

public:
    /// Without a floor plan's file, the map shows the included plan.
    explicit StationWindow(const StationContext& context, const QString& planFile = {});
    ~StationWindow() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void build(const StationContext& context, const FloorPlan& plan, bool isIncludedPlan);
    void fit();

    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
