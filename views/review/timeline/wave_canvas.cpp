#include "views/review/timeline/wave_canvas.h"

#include "algorithms/signal/samples.h"

#include <qcustomplot.h>

namespace pulseward {
namespace {

/// A point between two gaps becomes a dash one pixel long, as a line needs two.
QVector<QCPGraphData> dataOf(const QList<QPointF>& points, double pixelSeconds) {
    QVector<QCPGraphData> data;
    data.reserve(points.size());
    const auto isGap = [&](qsizetype i) { return i < 0 || i >= points.size() || isMissing(points[i].y()); };
    for (qsizetype i = 0; i < points.size(); ++i) {
        data.append({points[i].x(), points[i].y()});
        if (!isGap(i) && isGap(i - 1) && isGap(i + 1)) {
            data.append({points[i].x() + pixelSeconds, points[i].y()});
        }
    }
    return data;
}

} // namespace

/// Its one graph draws each row in turn.
class WaveCanvas::Plotter : public QCustomPlot {
public:
    Plotter() {
        axisRect()->setAutoMargins(QCP::msNone);
        axisRect()->setMargins({});
        axisRect()->setMinimumSize(1, 1);
        xAxis->setVisible(false);
        yAxis->setVisible(false);
        setPlottingHint(QCP::phFastPolylines);
        // The rows are summarised already, and its own summary would close short gaps.
        addGraph()->setAdaptiveSampling(false);
    }

    void drawRow(QCPPainter& painter, TimeSpan span, const WaveRow& row) {
        const ValueScale& values = row.values();
        setViewport(values.box);
        xAxis->setRange(seconds(span.from), seconds(span.to));
        yAxis->setRange(values.range.lowest, values.range.highest);
        yAxis->setRangeReversed(values.inverted);
        // Over minutes a trace is a solid block, which would glare.
        constexpr Duration kSolidFrom = 200ms;
        const bool solid = row.isSummary() && span.length() / values.box.width() > kSolidFrom;
        graph()->setPen(QPen(row.colour().darker(solid ? 150 : 100), 1));
        graph()->setAntialiased(!row.isSummary());
        graph()->data()->set(dataOf(row.points(), seconds(span.length()) / values.box.width()), true);
        draw(&painter);
    }
};

WaveCanvas::WaveCanvas() : plotter_(std::make_unique<Plotter>()) {}

WaveCanvas::~WaveCanvas() = default;

void WaveCanvas::draw(QPaintDevice& device, TimeSpan span, const std::vector<WaveRow>& rows) {
    QCPPainter painter(&device);
    for (const WaveRow& row : rows) {
        if (!row.isEmpty() && !row.values().box.isEmpty()) {
            plotter_->drawRow(painter, span, row);
        }
    }
}

} // namespace pulseward
