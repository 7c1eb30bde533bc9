#pragma once

#include <QColor>
#include <QList>
#include <QPointF>

#include <memory>

class QPainter;
class QRect;

namespace pulseward {

/// One vital sign's line and band, in the pixels of the painter.
struct TrendCurve {
    QColor colour;
    QList<QPointF> line{};
    QList<QPointF> lower{};
    QList<QPointF> upper{};
    /// The first and last x of each stretch that has values. Nothing is drawn between them.
    QList<std::pair<double, double>> stretches{};
};

/// Draws trends with Qt Charts. A series cannot have gaps and is slow to make, so each curve is one lasting
/// series whose ink is clear wherever there is a gap.
class TrendChart {
public:
    TrendChart();
    ~TrendChart();

    void draw(QPainter& painter, const QRect& area, const QList<TrendCurve>& curves);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
