#pragma once

#include <QColor>
#include <QList>
#include <QPointF>
#include <QWidget>

#include <functional>

namespace pulseward {

struct Axis {
    struct Mark {
        double value = 0.0;
        QString label;
    };

    double from = 0.0;
    double to = 1.0;
    QList<Mark> marks{};
};

/// An axis that holds the range, is at least `leastSpan` long, and has marks at round numbers.
Axis roundAxis(double lowest, double highest, double leastSpan);

/// What a chart shows, in the units that it is shown in.
struct Plot {
    enum class Style { Line, Dashed, Dots, Diamonds };

    struct Series {
        QList<QPointF> points;
        QColor colour;
        Style style = Style::Line;
    };

    struct Band {
        QList<QPointF> lower;
        QList<QPointF> upper;
        QColor colour;
    };

    struct Caption {
        QString text;
        QColor colour;
    };

    /// Above the chart, from the left and at the right.
    QList<Caption> titles{};
    QString note{};
    /// Stands in the middle while there is no series.
    QString whenEmpty{};
    Axis x{};
    Axis y{};
    QList<Band> bands{};
    QList<Series> series{};
    /// Upright lines at these values of x, from the left, each with its label at the top.
    QList<Axis::Mark> flags{};

    /// Sets `y` to hold every series and band.
    void fitY(double leastSpan);
};

/// Draws a Plot with Qt Charts.
class PlotView : public QWidget {
public:
    PlotView();

    void setPlot(Plot plot);
    void onTouch(std::function<void()> action) { touched_ = std::move(action); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    class Canvas;
    Canvas* canvas_;
    std::function<void()> touched_;
};

} // namespace pulseward
