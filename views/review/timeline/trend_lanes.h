#pragma once

#include "views/review/timeline/pane.h"
#include "views/review/timeline/trend_chart.h"

#include <map>

namespace pulseward {

/// The trends of a stay, one above the other, with their values at the cursor.
class TrendLanes {
    Q_DECLARE_TR_FUNCTIONS(TrendLanes)

public:
    explicit TrendLanes(const TimelineContext& context) : context_(context) {}

    /// The lanes that the stay has values for.
    QList<TimelinePane::Choice> choices() const;
    void setShown(int choice, bool shown);

    void draw(QPainter& painter, const TimeScale& scale, const QRect& area);
    /// Returns them in words too.
    QString drawValues(QPainter& painter) const;

private:
    /// A lane goes by its first vital sign.
    struct Lane {
        Vital vital;
        QRect row;
    };

    QList<Vital> available() const;
    bool isShown(Vital lane) const;
    void arrange(const QRect& area);
    QList<TrendCurve> drawLane(QPainter& painter, const TimeScale& scale, const Lane& lane,
                               QList<QPointF>& cuffMarks) const;
    QString valueOf(Vital lane, const Vitals& vitals) const;
    static QString nameOf(Vital lane);

    const TimelineContext& context_;
    std::map<Vital, bool> wanted_;
    QList<Lane> lanes_;
    TrendChart chart_;
};

} // namespace pulseward
