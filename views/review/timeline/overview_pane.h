#pragma once

#include "views/review/timeline/event_rows.h"
#include "views/review/timeline/trend_lanes.h"

namespace pulseward {

/// The trends, the ribbon and the marks over Review::overview(), with the strip's place among them.
class OverviewPane : public TimelinePane {
    Q_DECLARE_TR_FUNCTIONS(OverviewPane)

public:
    explicit OverviewPane(TimelineContext& context);

    TimeSpan span() const override { return context().review.overview(); }
    void setSpan(TimeSpan span) override { context().review.setOverview(span); }
    QList<Choice> choices() const override { return lanes_.choices(); }
    void setShown(int choice, bool shown) override;
    /// The stay's or the supposed events have changed.
    void eventsChanged();

private:
    void drawPicture(QPixmap& picture) override;
    void drawOverlay(QPainter& painter) override;
    Drag dragFrom(QPoint place) override;
    void click(QPoint place) override;
    QString tipAt(QPoint place) const override;
    QRect stripBox() const;

    TrendLanes lanes_;
    EventRows events_;
    QRect ribbon_;
};

} // namespace pulseward
