#pragma once

#include "models/storage/stay.h"

#include <QRect>

#include <cmath>

class QColor;
class QPainter;

namespace pulseward {

/// The width in pixels of the names, values and scales at the left of the timeline.
constexpr int kTimelineGutter = 144;

/// Where each moment of a span lies across a pane.
struct TimeScale {
    TimeSpan span;
    int left = 0;
    int width = 1;

    int right() const { return left + width; }
    Duration perPixel() const { return span.length() / width; }
    double x(Instant time) const { return left + (time - span.from) / perPixel(); }
    Instant timeAt(double x) const { return span.from + (x - left) * perPixel(); }
    bool shows(TimeSpan other) const { return other.to >= span.from && other.from <= span.to; }
    /// The part of a row that `other` takes up. It is at least `leastWidth` wide, and wholly in view.
    QRect box(TimeSpan other, const QRect& row, int leastWidth) const;
};

/// Where each value lies in a row.
struct ValueScale {
    QRect box;
    ValueRange range{0.0, 1.0};
    /// The highest value is at the bottom.
    bool inverted = false;

    double y(double value) const;
    /// Rules the row at round values up to `greatest`, and writes them at its left.
    void draw(QPainter& painter, double greatest = HUGE_VAL) const;
};

/// Writes a row's name and unit in the gutter, as far as there is room.
void drawRowName(QPainter& painter, const QRect& row, const QString& name, const QString& unit,
                 const QColor& colour);
/// Writes the row's value at the cursor below or beside that name.
void drawRowValue(QPainter& painter, const QRect& row, const QString& value, const QColor& colour);
/// Says in the middle of a row why it is empty.
void drawRowNotice(QPainter& painter, const QRect& row, const QString& notice);

} // namespace pulseward
