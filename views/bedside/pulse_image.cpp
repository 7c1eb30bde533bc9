#include "views/bedside/pulse_image.h"

#include "views/widgets/controls.h"
#include "views/widgets/theme.h"

#include <QPainter>

#include <cmath>

namespace pulseward {
namespace {

constexpr Pressure kGaugeTop = 140_mmHg;
/// The image throbs with the pulse, by this share of its brightness.
constexpr double kThrob = 0.25;

int contourOf(float share) {
    return std::min(static_cast<int>(share * TonometerStatus::kContours), TonometerStatus::kContours - 1);
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(std::lerp(a, b, share)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace

PulseImage::PulseImage(const SettingsStore& settings) : settings_(settings) {
    setAccessibleName(tr("Pulse image and hold-down"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PulseImage::setStatus(const TonometerStatus& status) {
    status_ = status;
    update();
}

void PulseImage::drawDetectors(QPainter& painter, const QRectF& square) const {
    const QSizeF cell(square.width() / status_.columns, square.height() / status_.rows);
    const auto shareAt = [this](int row, int column) {
        return status_.image.at(static_cast<std::size_t>(row) * static_cast<std::size_t>(status_.columns) +
                                static_cast<std::size_t>(column));
    };
    QList<QLineF> contours;
    QList<QLineF> crosses;
    for (int row = 0; row < status_.rows; ++row) {
        for (int column = 0; column < status_.columns; ++column) {
            const QRectF box(square.topLeft() + QPointF(column * cell.width(), row * cell.height()), cell);
            const float share = shareAt(row, column);
            if (std::isnan(share)) {
                crosses << QLineF(box.topLeft(), box.bottomRight())
                        << QLineF(box.topRight(), box.bottomLeft());
                continue;
            }
            const double brightness = share * (1.0 - kThrob + kThrob * status_.pulseNow);
            painter.fillRect(box, mixed(theme::kBackground, theme::colourOf(Vital::Sys), brightness));
            const auto differs = [&](float other) {
                return !std::isnan(other) && contourOf(other) != contourOf(share);
            };
            if (column > 0 && differs(shareAt(row, column - 1))) {
                contours << QLineF(box.topLeft(), box.bottomLeft());
            }
            if (row > 0 && differs(shareAt(row - 1, column))) {
                contours << QLineF(box.topLeft(), box.topRight());
            }
        }
    }
    painter.setPen(theme::kMutedText);
    painter.drawLines(contours);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme::kDisabledText);
    painter.drawLines(crosses);
}

void PulseImage::drawLines(QPainter& painter, const QRectF& square) const {
    const auto draw = [&](const PulseLine& line, Qt::PenStyle style) {
        const QPointF middle(square.left() + (line.column + 0.5) * square.width() / status_.columns,
                             square.top() + (line.row + 0.5) * square.height() / status_.rows);
        const QPointF reach = QLineF::fromPolar(square.height(), 90.0 - line.degrees).p2();
        painter.setPen(QPen(theme::kText, theme::scaled(*this, 2), style));
        painter.drawLine(middle - reach, middle + reach);
    };
    painter.save();
    painter.setClipRect(square);
    draw(
        status_.pulseAtCalibration.value_or(PulseLine{0.5 * (status_.rows - 1), 0.5 * (status_.columns - 1)}),
        Qt::DashLine);
    if (status_.pulse) {
        draw(*status_.pulse, Qt::SolidLine);
    }
    painter.restore();
    static const std::map<TonometerMove, QString> kArrows{{TonometerMove::Left, "earlier"},
                                                          {TonometerMove::Right, "later"},
                                                          {TonometerMove::Up, "up"},
                                                          {TonometerMove::Down, "down"}};
    if (const auto arrow = kArrows.find(status_.move); arrow != kArrows.end()) {
        const int margin = qRound(square.width() / 3);
        drawIcon(painter, square.toRect().adjusted(margin, margin, -margin, -margin), arrow->second,
                 theme::kText);
    }
}

void PulseImage::drawGauge(QPainter& painter, const QRect& box) const {
    const int line = painter.fontMetrics().height();
    const QRectF bar(box.center().x() - box.width() / 6.0, box.top() + line * 1.2, box.width() / 3.0,
                     box.height() - line * 2.4);
    const auto heightOf = [&](Pressure pressure) {
        return bar.bottom() - std::clamp(pressure / kGaugeTop, 0.0, 1.0) * bar.height();
    };
    painter.fillRect(bar, theme::kButton);
    painter.fillRect(QRectF(QPointF(bar.left(), heightOf(status_.mostHoldDown)),
                            QPointF(bar.right(), heightOf(status_.leastHoldDown))),
                     mixed(theme::kButton, theme::colourOf(Role::Ecg), 0.6));
    painter.setPen(theme::kMutedText);
    drawLine(painter, {box.left(), box.top(), box.width(), line}, Qt::AlignHCenter, tr("Strap"));
    painter.setPen(QPen(theme::kText, theme::scaled(*this, 4)));
    if (status_.holdDown) {
        const double y = heightOf(*status_.holdDown);
        painter.drawLine(QLineF(bar.left() - bar.width() / 2, y, bar.right() + bar.width() / 2, y));
    }
    const QString number =
        status_.holdDown ? Formatter(settings_.get()).measure(Quantity::MmHg, status_.holdDown->mmHg) : "--";
    painter.setFont(fitted(painter.font(), number, box.width()));
    drawLine(painter, box.adjusted(0, box.height() - line, 0, 0), Qt::AlignHCenter, number);
}

void PulseImage::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kPanel);
    painter.setFont(theme::font(*this, 15));
    const int gap = gapOf(*this);
    const int line = painter.fontMetrics().height();
    const int gauge = theme::scaled(*this, 96);
    const int side = std::max(1, std::min(width() - gauge - 3 * gap, height() - 2 * line - 2 * gap));
    const QRect square((width() - side - gap - gauge) / 2, (height() - side) / 2, side, side);
    const QRect labelled = square.adjusted(0, -line, 0, line);
    painter.fillRect(square, theme::kBackground);
    painter.setPen(theme::kMutedText);
    drawLine(painter, labelled.adjusted(0, 0, 0, -side - line), Qt::AlignHCenter, tr("Elbow"));
    drawLine(painter, labelled.adjusted(0, side + line, 0, 0), Qt::AlignHCenter, tr("Hand"));
    if (status_.image.empty()) {
        drawLine(painter, square, Qt::AlignCenter, tr("No pulse"));
    } else {
        drawDetectors(painter, square);
        drawLines(painter, square);
    }
    drawGauge(painter, {square.right() + gap, labelled.top(), gauge, labelled.height()});
}

} // namespace pulseward
