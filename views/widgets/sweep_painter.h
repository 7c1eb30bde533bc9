#pragma once

#include "views/widgets/sweep_signal.h"

#include <QPen>
#include <QRegion>

class QPainter;

namespace pulseward {

/// Between a widget's pixels and the device's, losing none at the edges.
QRect scaledOutward(const QRect& rect, double factor);

/// Where a signal is drawn, in device pixels. A sample's place follows from its number alone, so any strip
/// can be painted by itself and joins its neighbours without a seam.
struct SweepPainter {
    QRect area;
    double pixelsPerSample = 1.0;
    /// The blank stretch between the newest sample and the oldest.
    double eraseWidth = 0.0;
    ValueRange range;
    QPen pen;

    /// Values out of range are drawn at the edge.
    double yOf(double value) const;

    /// What looks different once the signal has grown from `before` to `after` samples.
    QRegion changeBetween(std::int64_t before, std::int64_t after) const;

    /// Draws the part of the trace that lies in `strip`, on a clean background.
    void paint(QPainter& painter, const QRect& strip, const History<float>& samples) const;
};

} // namespace pulseward
