#include "views/review/timeline/trend_chart.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

namespace pulseward {
namespace {

constexpr int kBandAlpha = 58;
constexpr double kLineWidth = 1.4;

/// One row of pixels, which the brush repeats downward.
QBrush curveBrush(const TrendCurve& curve, const QRect& area, int alpha) {
    QImage row(area.width() + 1, 1, QImage::Format_ARGB32_Premultiplied);
    row.fill(Qt::transparent);
    QColor colour = curve.colour;
    colour.setAlpha(alpha);
    for (const auto& [from, to] : curve.stretches) {
        for (int x = std::max(0, qRound(from) - area.left());
             x < std::min(area.width(), qRound(to) - area.left()); ++x) {
            row.setPixelColor(x, 0, colour);
        }
    }
    return {row};
}

} // namespace

struct TrendChart::State {
    void add(QAbstractSeries* series) const {
        chart->addSeries(series);
        series->attachAxis(x);
        series->attachAxis(y);
    }

    void addCurve() {
        auto* band = new QAreaSeries;
        band->setLowerSeries(new QLineSeries(band));
        band->setUpperSeries(new QLineSeries(band));
        add(band);
        band->setPen(Qt::NoPen);
        bands.append(band);
        lines.append(new QLineSeries);
        add(lines.back());
    }

    QGraphicsScene scene;
    QChart* chart = new QChart;
    QValueAxis* x = new QValueAxis;
    QValueAxis* y = new QValueAxis;
    QList<QAreaSeries*> bands;
    QList<QLineSeries*> lines;
    QRect area;
};

TrendChart::TrendChart() : state_(std::make_unique<State>()) {
    QChart& chart = *state_->chart;
    state_->scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    state_->scene.addItem(&chart);
    chart.setBackgroundVisible(false);
    chart.setMargins({});
    chart.legend()->hide();
    chart.addAxis(state_->x, Qt::AlignBottom);
    chart.addAxis(state_->y, Qt::AlignLeft);
    state_->x->hide();
    state_->y->hide();
}

TrendChart::~TrendChart() = default;

void TrendChart::draw(QPainter& painter, const QRect& area, const QList<TrendCurve>& curves) {
    State& state = *state_;
    if (area.isEmpty()) {
        return;
    }
    while (state.lines.size() < curves.size()) {
        state.addCurve();
    }
    const QRectF plot(QPointF(), area.size());
    if (std::exchange(state.area, area) != area) {
        state.chart->setGeometry(plot);
        state.chart->setPlotArea(plot);
        state.x->setRange(area.left(), area.left() + area.width());
        state.y->setRange(-area.top() - area.height(), -area.top());
    }
    state.chart->layout()->activate();
    const auto upward = [](QList<QPointF> points) {
        for (QPointF& point : points) {
            point.ry() = -point.y();
        }
        return points;
    };
    const auto isUsed = [&](qsizetype i) { return i < curves.size() && !curves[i].line.isEmpty(); };
    for (qsizetype i = 0; i < state.lines.size(); ++i) {
        if (isUsed(i)) {
            state.bands[i]->setBrush(curveBrush(curves[i], area, kBandAlpha));
            state.bands[i]->lowerSeries()->replace(upward(curves[i].lower));
            state.bands[i]->upperSeries()->replace(upward(curves[i].upper));
            state.lines[i]->setPen(QPen(curveBrush(curves[i], area, 255), kLineWidth));
            state.lines[i]->replace(upward(curves[i].line));
        }
    }
    painter.save();
    // Smoothing the edge of a wide, flat band costs more than all the rest, and hardly shows.
    for (const bool lines : {false, true}) {
        for (qsizetype i = 0; i < state.lines.size(); ++i) {
            state.bands[i]->setVisible(!lines && isUsed(i));
            state.lines[i]->setVisible(lines && isUsed(i));
        }
        painter.setRenderHint(QPainter::Antialiasing, lines);
        state.scene.render(&painter, area, plot);
    }
    painter.restore();
}

} // namespace pulseward
