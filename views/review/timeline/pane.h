#pragma once

#include "views/review/timeline/context.h"

#include <QPixmap>
#include <QWidget>

namespace pulseward {

/// A view along the time axis that the wheel zooms and a drag pans. Its picture is drawn again only when the
/// span or the content changes; what follows the pointer is laid over it.
class TimelinePane : public QWidget {
public:
    /// One of the rows that a pane can show.
    struct Choice {
        QString name;
        bool shown = false;
    };

    virtual TimeSpan span() const = 0;
    virtual void setSpan(TimeSpan span) = 0;
    virtual QList<Choice> choices() const = 0;
    virtual void setShown(int choice, bool shown) = 0;

    TimeScale scale() const;
    /// Keeps `fixed` where it is on the screen.
    void setLength(Duration length, Instant fixed);
    /// By a share of the span.
    void pan(double share);
    /// The content has changed.
    void redraw();
    void onPointerMoved(std::function<void()> action) { pointerMoved_ = std::move(action); }

protected:
    /// Is told each place that the pointer is dragged to.
    using Drag = std::function<void(QPoint)>;

    TimelinePane(TimelineContext& context, Duration shortest);

    TimelineContext& context() const { return context_; }
    virtual void drawPicture(QPixmap& picture) = 0;
    virtual void drawOverlay(QPainter& painter) = 0;
    /// What a drag from there would move, if not the pane itself.
    virtual Drag dragFrom(QPoint place) = 0;
    virtual void click(QPoint place) = 0;
    /// Plain text.
    virtual QString tipAt(QPoint place) const = 0;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void pointAt(std::optional<int> x);

    TimelineContext& context_;
    Duration shortest_;
    QPixmap picture_;
    std::optional<TimeSpan> pictured_;
    QPoint pressed_;
    Drag drag_;
    bool dragged_ = false;
    std::function<void()> pointerMoved_;
};

} // namespace pulseward
