#include "views/widgets/sweep_painter.h"

#include <QPainter>

namespace pulseward {
namespace {

/// The time that Qt takes to fill a stroke grows with the square of its width, so it is drawn in tiles.
constexpr int kTileWidth = 48;

/// Samples are thinned in groups of about a pixel, each to its lowest and its highest.
std::int64_t groupSize(const SweepPainter& sweep) {
    return std::max<std::int64_t>(1, std::llround(1.0 / sweep.pixelsPerSample));
}

/// How far to either side a sample can change what is drawn.
double reach(const SweepPainter& sweep) {
    return sweep.pen.widthF() + static_cast<double>(groupSize(sweep)) * sweep.pixelsPerSample;
}

void stroke(QPainter& painter, QPolygonF& line) {
    if (line.size() == 1) {
        painter.drawPoint(line.front());
    } else if (!line.isEmpty()) {
        painter.drawPolyline(line);
    }
    line.clear();
}

/// Draws the columns from `left` to just before `right`, with sample 0 at `origin`.
void paintTile(QPainter& painter, const SweepPainter& sweep, const History<float>& samples, double origin,
               int left, int right) {
    const std::int64_t group = groupSize(sweep);
    const auto groupAt = [&](double x) {
        return std::llround((x - origin) / sweep.pixelsPerSample) / group * group;
    };
    const std::int64_t first = std::max<std::int64_t>(samples.oldest(), groupAt(left - reach(sweep)));
    const std::int64_t end = std::min<std::int64_t>(samples.count(), groupAt(right + reach(sweep)) + group);

    QPolygonF line;
    const auto add = [&](std::int64_t n) {
        line << QPointF(origin + static_cast<double>(n) * sweep.pixelsPerSample, sweep.yOf(samples[n]));
    };
    for (std::int64_t n = first; n < end;) {
        if (std::isnan(samples[n])) {
            stroke(painter, line);
            ++n;
            continue;
        }
        std::int64_t lowest = n;
        std::int64_t highest = n;
        for (++n; n < end && n % group != 0 && !std::isnan(samples[n]); ++n) {
            lowest = samples[n] < samples[lowest] ? n : lowest;
            highest = samples[n] > samples[highest] ? n : highest;
        }
        add(std::min(lowest, highest));
        if (lowest != highest) {
            add(std::max(lowest, highest));
        }
    }
    stroke(painter, line);
}

} // namespace

QRect scaledOutward(const QRect& rect, double factor) {
    return QRectF(QPointF(rect.topLeft()) * factor, QSizeF(rect.size()) * factor).toAlignedRect();
}

double SweepPainter::yOf(double value) const {
    const double share = std::clamp((value - range.lowest) / (range.highest - range.lowest), 0.0, 1.0);
    return area.top() + (1.0 - share) * area.height();
}

QRegion SweepPainter::changeBetween(std::int64_t before, std::int64_t after) const {
    const int overhang = qCeil(pen.widthF());
    const QRect whole = area.adjusted(0, -overhang, 0, overhang);
    const double from = static_cast<double>(before) * pixelsPerSample - reach(*this) - pixelsPerSample;
    const double length = static_cast<double>(after) * pixelsPerSample + eraseWidth + 2.0 - from;
    if (length >= area.width()) {
        return whole;
    }
    const QRect strip(area.left() + qFloor(std::fmod(from + area.width(), area.width())), whole.top(),
                      qCeil(length), whole.height());
    return QRegion(strip & whole) + (strip.translated(-area.width(), 0) & whole);
}

void SweepPainter::paint(QPainter& painter, const QRect& strip, const History<float>& samples) const {
    const double head = static_cast<double>(samples.count()) * pixelsPerSample;
    const double tail = head - area.width() + eraseWidth;
    const double sweepStart = std::floor(head / area.width()) * area.width();
    painter.save();
    painter.setPen(pen);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const double start : {sweepStart - area.width(), sweepStart}) {
        const double origin = area.left() - start;
        const int left = std::max({strip.left(), area.left(), qCeil(origin + tail)});
        const int right = std::min({strip.right(), area.right(), qCeil(origin + head + pen.widthF())}) + 1;
        for (int x = left; x < right; x += kTileWidth) {
            const int width = std::min(kTileWidth, right - x);
            painter.setClipRect(x, strip.top(), width, strip.height());
            paintTile(painter, *this, samples, origin, x, x + width);
        }
    }
    painter.restore();
}

} // namespace pulseward
