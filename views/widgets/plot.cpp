#include "views/widgets/plot.h"

#include "views/widgets/controls.h"

#include <QAreaSeries>
#include <QChartView>
#include <QLineSeries>
#include <QLocale>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace pulseward {

Axis roundAxis(double lowest, double highest, double leastSpan) {
    constexpr double kMargin = 1.1;
    constexpr double kMostSteps = 5;
    const double span = std::max(leastSpan, (highest - lowest) * kMargin);
    const double decade = std::pow(10.0, std::floor(std::log10(span / kMostSteps)));
    double step = decade;
    for (const double factor : {10.0, 5.0, 2.0, 1.0}) {
        step = factor * decade * kMostSteps >= span ? factor * decade : step;
    }
    Axis axis{.from = (lowest + highest - span) / 2, .to = (lowest + highest + span) / 2};
    for (auto i = std::lround(std::ceil(axis.from / step)); static_cast<double>(i) * step <= axis.to; ++i) {
        const double value = static_cast<double>(i) * step;
        axis.marks.append({value, QLocale().toString(value, 'f', step < 1 ? 1 : 0)});
    }
    return axis;
}

void Plot::fitY(double leastSpan) {
    double lowest = HUGE_VAL;
    double highest = -HUGE_VAL;
    const auto include = [&](const QList<QPointF>& points) {
        for (const QPointF& point : points) {
            lowest = std::min(lowest, point.y());
            highest = std::max(highest, point.y());
        }
    };
    for (const Series& one : std::as_const(series)) {
        include(one.points);
    }
    for (const Band& band : std::as_const(bands)) {
        include(band.lower);
        include(band.upper);
    }
    y = lowest <= highest ? roundAxis(lowest, highest, leastSpan) : Axis{};
}

/// Qt Charts draws the data. The labels are drawn here, because its own are rich text, slow to lay out, and
/// keep stacked charts from lining up.
class PlotView::Canvas : public QChartView {
public:
    explicit Canvas(QWidget* parent) : QChartView(parent) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFocusPolicy(Qt::NoFocus);
        setRenderHint(QPainter::Antialiasing);
        setAlignment(Qt::AlignLeft | Qt::AlignTop);
        chart()->setBackgroundVisible(false);
        chart()->setMargins({});
        chart()->legend()->hide();
        chart()->addAxis(x_, Qt::AlignBottom);
        chart()->addAxis(y_, Qt::AlignLeft);
        x_->hide();
        y_->hide();
    }

    void setPlot(Plot plot) {
        plot_ = std::move(plot);
        rebuild();
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QChartView::resizeEvent(event);
        setSceneRect(rect());
        rebuild();
    }

    void drawBackground(QPainter* painter, const QRectF& exposed) override {
        painter->fillRect(exposed, theme::kBackground);
        drawCaptions(*painter);
        painter->setFont(theme::font(*this, 12));
        if (plot_.series.isEmpty()) {
            painter->setPen(theme::kMutedText);
            drawLine(*painter, area(), Qt::AlignHCenter, plot_.whenEmpty);
        }
        drawMarks(*painter);
    }

    /// A label that would touch the one before it goes a line lower.
    void drawForeground(QPainter* painter, const QRectF& /*exposed*/) override {
        painter->setFont(theme::font(*this, 13, QFont::DemiBold));
        const QRect box = area();
        QRect before;
        for (const Axis::Mark& flag : std::as_const(plot_.flags)) {
            const int x = box.left() + along(plot_.x, flag.value, box.width());
            QRect label(QPoint(0, box.top()), painter->fontMetrics().size(0, flag.label) + QSize(4, 0));
            label.moveLeft(std::min(x - label.width() / 2, width() - label.width()));
            label.translate(0, label.intersects(before) ? label.height() : 0);
            painter->setPen(QPen(theme::kMutedText, 1, Qt::DashLine));
            painter->drawLine(x, label.bottom(), x, box.bottom());
            painter->fillRect(label, theme::kBackground);
            painter->setPen(theme::kText);
            drawLine(*painter, label, Qt::AlignHCenter, flag.label);
            before = label;
        }
    }

private:
    static int along(const Axis& axis, double value, int length) {
        return qRound((value - axis.from) / (axis.to - axis.from) * length);
    }

    int lineHeight() const { return QFontMetrics(theme::font(*this, 14)).height(); }

    QRect area() const {
        const int line = lineHeight();
        return rect().adjusted(line * 9 / 4, line * 5 / 4, -line / 2,
                               plot_.x.marks.isEmpty() || plot_.x.marks[0].label.isEmpty() ? -2
                                                                                           : -line * 5 / 4);
    }

    void drawCaptions(QPainter& painter) const {
        QRect box(0, 0, area().right(), lineHeight());
        painter.setFont(theme::font(*this, 14));
        for (const Plot::Caption& title : plot_.titles) {
            painter.setPen(title.colour);
            box.setLeft(box.left() + drawLine(painter, box, Qt::AlignLeft, title.text) +
                        lineHeight() * 2 / 3);
        }
        painter.setFont(theme::font(*this, 12));
        painter.setPen(theme::kMutedText);
        if (painter.fontMetrics().horizontalAdvance(plot_.note) <= box.width()) {
            drawLine(painter, box, Qt::AlignRight, plot_.note);
        }
    }

    /// A label that would touch the one before it is left out.
    void drawMarks(QPainter& painter) const {
        const QRect box = area();
        const int line = painter.fontMetrics().height();
        painter.setPen(theme::kMutedText);
        int lastY = height() + line;
        for (const Axis::Mark& mark : plot_.y.marks) {
            const int y = box.bottom() + 1 - along(plot_.y, mark.value, box.height());
            if (lastY - y >= line) {
                painter.fillRect(box.left(), y, box.width(), 1, theme::kRule);
                const int top =
                    std::clamp(y - line / 2, box.top() - line / 3, std::max(box.top(), height() - line));
                drawLine(painter, {0, top, box.left() - line / 2, line}, Qt::AlignRight, mark.label);
                lastY = y;
            }
        }
        int freeFrom = 0;
        for (const Axis::Mark& mark : plot_.x.marks) {
            const int x = box.left() + along(plot_.x, mark.value, box.width());
            const int wide = painter.fontMetrics().horizontalAdvance(mark.label);
            const int left = std::min(x - wide / 2, width() - wide);
            painter.fillRect(x, box.top(), 1, box.height(), theme::kPanel);
            if (left >= freeFrom) {
                drawLine(painter, {left, height() - line, wide, line}, Qt::AlignLeft, mark.label);
                freeFrom = left + wide + line / 2;
            }
        }
    }

    void rebuild() {
        chart()->removeAllSeries();
        if (!area().isValid()) {
            return;
        }
        chart()->setPlotArea(area());
        x_->setRange(plot_.x.from, plot_.x.to);
        y_->setRange(plot_.y.from, plot_.y.to);
        for (const Plot::Band& band : std::as_const(plot_.bands)) {
            add(newBand(band));
        }
        for (const Plot::Series& series : std::as_const(plot_.series)) {
            add(newSeries(series));
        }
        viewport()->update();
    }

    void add(QAbstractSeries* series) {
        chart()->addSeries(series);
        series->attachAxis(x_);
        series->attachAxis(y_);
    }

    static QAbstractSeries* newBand(const Plot::Band& band) {
        constexpr int kBandAlpha = 52;
        auto* series = new QAreaSeries;
        series->setLowerSeries(new QLineSeries(series));
        series->setUpperSeries(new QLineSeries(series));
        series->lowerSeries()->replace(band.lower);
        series->upperSeries()->replace(band.upper);
        QColor fill = band.colour;
        fill.setAlpha(kBandAlpha);
        series->setBrush(fill);
        series->setPen(Qt::NoPen);
        return series;
    }

    QAbstractSeries* newSeries(const Plot::Series& given) const {
        const double scale = theme::scaleOf(*this);
        const bool isLine = given.style == Plot::Style::Line || given.style == Plot::Style::Dashed;
        if (isLine && given.points.size() > 1) {
            auto* line = new QLineSeries;
            const bool dashed = given.style == Plot::Style::Dashed;
            line->setPen(QPen(given.colour, std::max(1.0, (dashed ? 1.0 : 1.6) * scale),
                              dashed ? Qt::DashLine : Qt::SolidLine));
            line->replace(given.points);
            return line;
        }
        auto* scatter = new QScatterSeries;
        const bool diamonds = given.style == Plot::Style::Diamonds;
        scatter->setMarkerShape(diamonds ? QScatterSeries::MarkerShapeRotatedRectangle
                                         : QScatterSeries::MarkerShapeCircle);
        constexpr int kMostLargeDots = 60;
        scatter->setMarkerSize((diamonds ? 13 : (!isLine && given.points.size() <= kMostLargeDots ? 8 : 5)) *
                               scale);
        scatter->setBrush(given.colour);
        scatter->setPen(Qt::NoPen);
        scatter->replace(given.points);
        return scatter;
    }

    Plot plot_;
    QValueAxis* x_ = new QValueAxis;
    QValueAxis* y_ = new QValueAxis;
};

PlotView::PlotView() : canvas_(new Canvas(this)) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PlotView::setPlot(Plot plot) {
    setAccessibleName(plot.titles.value(0).text);
    setAccessibleDescription(plot.series.isEmpty() ? plot.whenEmpty : plot.note);
    canvas_->setPlot(std::move(plot));
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) {
    canvas_->setGeometry(rect());
}

void PlotView::mousePressEvent(QMouseEvent* /*event*/) {
    if (touched_) {
        touched_();
    }
}

} // namespace pulseward
