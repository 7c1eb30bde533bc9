#pragma once

#include "models/ward/map/patient_finder.h"
#include "views/station/map_marker.h"

#include <QTransform>

namespace pulseward {

/// A floor plan with a marker for each patient. Markers that would cover each other move aside.
class MapView : public QWidget {
public:
    struct Entry {
        MapMarker::Content content;
        Whereabouts where;
    };

    /// The plan must outlive it.
    MapView(const FloorPlan& plan, std::function<void(const QString& bed)> open);

    /// `area` is the part of the plan to show, in metres.
    void display(const QRectF& area, std::vector<Entry> entries);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void arrange();
    QRect freePlace(QRect wanted, const QList<QRect>& taken) const;
    QPointF onScreen(Spot spot) const { return toScreen_.map(QPointF(spot.x, spot.y)); }
    void drawRoom(QPainter& painter, const PlanRoom& room) const;

    const FloorPlan& plan_;
    const std::function<void(const QString&)> open_;
    QRectF area_;
    QTransform toScreen_;
    std::vector<Entry> entries_;
    std::map<QString, MapMarker*> markers_;
};

} // namespace pulseward
