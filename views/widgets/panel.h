#pragma once

#include "views/widgets/controls.h"

#include <QPainter>

namespace pulseward {

/// A card in the panels' colour, on which a derived class paints.
class Panel : public QWidget {
protected:
    explicit Panel(const QString& name) {
        setAccessibleName(name);
        setAttribute(Qt::WA_OpaquePaintEvent);
    }

    /// `pad` is the margin to keep.
    virtual void paintContent(QPainter& painter, int pad) = 0;

private:
    void paintEvent(QPaintEvent* /*event*/) final {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        paintContent(painter, theme::scaled(*this, 14));
    }
};

} // namespace pulseward
