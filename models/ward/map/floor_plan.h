#pragma once

#include "models/ward/map/spot.h"

#include <QRectF>
#include <QString>

#include <vector>

namespace pulseward {

struct PlanRoom {
    QString name;
    /// In metres.
    QRectF area;
    bool isCorridor = false;
};

/// A bed or an access point, under the name that it has on the broker.
struct PlanItem {
    QString name;
    Spot spot;
};

/// One floor of a ward.
struct FloorPlan {
    /// A signal weakens by ten times this many dB for each tenfold distance: 2 in the open, 3 among walls.
    double pathLossExponent = 3.0;
    /// At least one.
    std::vector<PlanRoom> rooms;
    /// Each is in a room.
    std::vector<PlanItem> beds;
    std::vector<PlanItem> points;

    /// Each of these is null if there is none.
    const PlanItem* bed(const QString& name) const;
    const PlanItem* point(const QString& name) const;
    const PlanRoom* roomAt(Spot spot) const;
    /// The one that shares the most wall with the room.
    const PlanRoom* corridorOf(const PlanRoom& room) const;
    /// Around all the rooms.
    QRectF bounds() const;
};

/// Both throw FileError, naming the file, the line and the cause.
FloorPlan parseFloorPlan(const QString& text, const QString& file);
/// Without a path, the included plan.
FloorPlan loadFloorPlan(const QString& path = {});

} // namespace pulseward
