#pragma once

#include "views/widgets/theme.h"

#include <QRect>

namespace pulseward {

/// Takes a band, and the gap after it, off the top of `space`.
inline QRect cutTop(QRect& space, int height, int gap) {
    const QRect band(space.topLeft(), QSize(space.width(), height));
    space.setTop(space.top() + height + gap);
    return band;
}

inline QRect cutBottom(QRect& space, int height, int gap) {
    const QRect band(space.left(), space.bottom() + 1 - height, space.width(), height);
    space.setBottom(space.bottom() - height - gap);
    return band;
}

/// A height of the design at the window's scale, but never too low to touch.
inline int touchHeight(const QWidget& widget, double designPixels) {
    return std::max(theme::kTouchTarget, theme::scaled(widget, designPixels));
}

} // namespace pulseward
