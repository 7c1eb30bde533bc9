#pragma once

#include "algorithms/alarms/alarm.h"
#include "algorithms/signal/channel.h"

#include <QColor>
#include <QFont>

class QPainter;
class QWidget;

namespace pulseward::theme {

inline constexpr QColor kBackground{0x07, 0x0b, 0x10};
inline constexpr QColor kPanel{0x10, 0x17, 0x1f};
inline constexpr QColor kButton{0x26, 0x32, 0x3f};
inline constexpr QColor kRule{0x22, 0x2d, 0x39};
inline constexpr QColor kText{0xe9, 0xee, 0xf4};
inline constexpr QColor kMutedText{0x8d, 0x9c, 0xad};
inline constexpr QColor kDisabledText{0x55, 0x62, 0x71};

/// The least width and height of anything that is touched, in pixels.
constexpr int kTouchTarget = 48;

QColor colourOf(Role role);
QColor colourOf(Vital vital);
/// Red, yellow and cyan fills are for alarms alone.
QColor colourOf(Priority priority);
/// The colour of text on an alarm's fill.
QColor inkOn(Priority priority);

/// Whether the widget's window is so narrow that it has the wrist-sized layout.
bool isCompact(const QWidget& widget);
/// How much larger than the 1280×800 design the widget's window is.
double scaleOf(const QWidget& widget);
/// A length of the design, in pixels of the widget's window.
int scaled(const QWidget& widget, double designPixels);

QFont font(double pixels, QFont::Weight weight = QFont::Medium);
/// A font of the design at the window's scale, but never too small to read.
QFont font(const QWidget& widget, double designPixels, QFont::Weight weight = QFont::Medium);

/// The width that drawDigits() takes.
double digitsWidth(const QFont& font, const QString& text);
/// Draws text with each digit in a cell of one width, so that a changing number stands still. The capitals'
/// height is what is aligned vertically.
void drawDigits(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text);

} // namespace pulseward::theme
