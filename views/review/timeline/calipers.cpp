#include "views/review/timeline/calipers.h"

#include "views/widgets/controls.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kGripReach = 7;
/// No heart or breathing is faster or slower than these intervals give.
constexpr Duration kShortestCycle = 100ms;
constexpr Duration kLongestCycle = 1min;

int barHeightIn(const WaveRow& row) {
    return row.values().box.bottom() - 8;
}

} // namespace

std::optional<std::size_t> Calipers::legAt(const TimeScale& scale, int x) const {
    const auto away = [&](std::size_t leg) { return std::abs(scale.x(legs[leg]) - x); };
    const std::size_t nearer = away(0) < away(1) ? 0 : 1;
    return away(nearer) <= kGripReach ? std::optional(nearer) : std::nullopt;
}

bool Calipers::isOnBar(const TimeScale& scale, const WaveRow& row, QPoint place) const {
    const auto [from, to] = std::minmax(legs[0], legs[1]);
    return TimeSpan{from, to}.contains(scale.timeAt(place.x())) &&
           std::abs(place.y() - barHeightIn(row)) <= kGripReach;
}

QString Calipers::draw(QPainter& painter, const TimeScale& scale, const QRect& area,
                       const WaveRow& row) const {
    const auto [from, to] = std::minmax(legs[0], legs[1]);
    const std::array heights{row.valueAt(from), row.valueAt(to)};
    const Duration interval = to - from;
    QStringList parts{interval <= kLongestCycle ? tr("%1 ms").arg(qRound(milliseconds(interval)))
                                                : Formatter::duration(interval)};
    if (interval >= kShortestCycle && interval <= kLongestCycle) {
        parts << tr("%1/min").arg(QLocale().toString(perMinute(interval), 'f', interval > 3s ? 1 : 0));
    }
    if (heights[0] && heights[1]) {
        parts << tr("Δ %1 %2").arg(row.number(*heights[1] - *heights[0]), row.unit()).trimmed();
    }
    QString reading = parts.join("  ·  ");
    if (!scale.shows({from, to})) {
        return reading;
    }

    painter.save();
    painter.setClipRect(area);
    const QRect bar = scale.box({from, to}, {0, barHeightIn(row) - 1, 1, 3}, 1);
    painter.fillRect(bar, theme::kText);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [time, height] : {std::pair(from, heights[0]), std::pair(to, heights[1])}) {
        if (scale.shows({time, time})) {
            painter.fillRect(qRound(scale.x(time)), area.top(), 1, area.height(), theme::kText);
            painter.setPen(QPen(theme::kText, 1.5));
            if (height && !row.isEmpty()) {
                painter.drawEllipse(QPointF(scale.x(time) + 0.5, row.values().y(*height)), 4, 4);
            }
        }
    }
    painter.setFont(theme::font(12, QFont::DemiBold));
    QRect label(0, bar.top() - 11, painter.fontMetrics().horizontalAdvance(reading) + 16, 21);
    const bool fitsAfter = bar.right() + 8 + label.width() <= area.right();
    label.moveLeft(std::max(area.left(), fitsAfter ? bar.right() + 8 : bar.left() - 8 - label.width()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::kText);
    painter.drawRoundedRect(label, 5, 5);
    painter.setPen(theme::kBackground);
    drawLine(painter, label, Qt::AlignHCenter, reading);
    painter.restore();
    return reading;
}

} // namespace pulseward
