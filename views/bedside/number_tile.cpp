#include "views/bedside/number_tile.h"

#include "views/widgets/controls.h"

#include <QPainter>

namespace pulseward {
namespace {

/// The height of Inter's digits for each pixel of font size.
constexpr double kDigitHeight = 0.73;

} // namespace

NumberTile::NumberTile(QString widest, QWidget* parent)
    : QAbstractButton(parent), widest_(std::move(widest)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::NoFocus);
}

void NumberTile::setContent(const Content& content) {
    if (content == content_) {
        return;
    }
    content_ = content;
    setAccessibleName(content.title);
    setAccessibleDescription(
        (QStringList{content.number, content.unit, content.footer} + content.limits).join(' ').simplified());
    update();
}

void NumberTile::drawInOneLine(QPainter& painter) const {
    QRect box = rect().adjusted(4, 0, -4, 0);
    painter.setPen(content_.colour);
    painter.setFont(theme::font(height() * 0.7, QFont::DemiBold));
    theme::drawDigits(painter, box, Qt::AlignRight, content_.number);
    box.setWidth(box.width() - static_cast<int>(theme::digitsWidth(painter.font(), content_.number)));
    painter.setFont(theme::font(10));
    drawLine(painter, box, Qt::AlignLeft, content_.title);
}

void NumberTile::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, isDown() ? theme::kButton : theme::kPanel);
    if (content_.alarm) {
        drawFrame(painter, *this, theme::colourOf(*content_.alarm));
    }
    if (height() < theme::kTouchTarget) {
        drawInOneLine(painter);
        return;
    }
    const int pad = theme::scaled(*this, 14);
    QRect box = rect().adjusted(pad, pad * 2 / 3, -pad, -pad);
    painter.setFont(theme::font(*this, 16, QFont::DemiBold));
    const int line = painter.fontMetrics().height();
    QRect top(box.topLeft(), QSize(box.width(), line));
    painter.setPen(content_.colour);
    top.setLeft(top.left() + drawLine(painter, top, Qt::AlignLeft, content_.title));
    painter.setFont(theme::font(*this, 14));
    painter.setPen(theme::kMutedText);
    drawLine(painter, top, Qt::AlignRight, content_.unit);
    box.setTop(top.bottom() + pad / 4);

    const int small = painter.fontMetrics().height();
    int limitsWidth = 0;
    int limitsBottom = box.top();
    for (const QString& limit : std::as_const(content_.limits)) {
        const QRect place(box.left(), limitsBottom, box.width(), small);
        limitsWidth = std::max(limitsWidth, drawLine(painter, place, Qt::AlignLeft, limit) + pad / 2);
        limitsBottom += small;
    }
    if (!content_.footer.isEmpty()) {
        QRect footer(box.left(), box.bottom() + pad / 3 - small, box.width(), small);
        const bool besideLimits = footer.top() + small / 4 < limitsBottom;
        footer.setLeft(footer.left() + (besideLimits ? limitsWidth : 0));
        painter.setFont(fitted(painter.font(), content_.footer, footer.width()));
        drawLine(painter, footer, besideLimits ? Qt::AlignRight : Qt::AlignLeft, content_.footer);
        box.setBottom(footer.top());
    }

    // A slash reaches below the digits.
    box.setBottom(box.bottom() - (widest_.contains('/') ? box.height() / 8 : 0));
    const auto largestIn = [this](const QRect& space) {
        const QFont tallest = theme::font(space.height() * 0.9 / kDigitHeight, QFont::DemiBold);
        return fitted(fitted(tallest, widest_, space.width()), content_.number, space.width());
    };
    const QFont beside = largestIn(box.adjusted(limitsWidth, 0, 0, 0));
    const QFont below = largestIn(box.adjusted(0, limitsBottom - box.top(), 0, 0));
    painter.setFont(beside.pixelSize() > below.pixelSize() ? beside : below);
    painter.setPen(content_.colour);
    theme::drawDigits(painter, box, Qt::AlignRight | Qt::AlignBottom, content_.number);
}

} // namespace pulseward
