#include "views/review/timeline/pane.h"

#include "views/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kRightMargin = 10;
/// A press that moves less than this many pixels is a click.
constexpr int kLeastDrag = 4;
constexpr double kWheelNotch = 120.0;
constexpr double kZoomPerNotch = 1.4;
constexpr double kPanPerNotch = 0.1;

} // namespace

TimelinePane::TimelinePane(TimelineContext& context, Duration shortest)
    : context_(context), shortest_(shortest) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

TimeScale TimelinePane::scale() const {
    return {span(), kTimelineGutter, std::max(1, width() - kTimelineGutter - kRightMargin)};
}

void TimelinePane::setLength(Duration length, Instant fixed) {
    length = std::max(length, shortest_);
    const Instant from = fixed - length * ((fixed - span().from) / span().length());
    setSpan({from, from + length});
}

void TimelinePane::pan(double share) {
    const Duration shift = share * span().length();
    setSpan({span().from + shift, span().to + shift});
}

void TimelinePane::redraw() {
    pictured_.reset();
    update();
}

bool TimelinePane::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString tip = tipAt(help->pos()).toHtmlEscaped();
    QToolTip::showText(help->globalPos(),
                       tip.isEmpty() ? tip : "<p style='white-space:pre-wrap'>" + tip + "</p>", this);
    return true;
}

void TimelinePane::paintEvent(QPaintEvent* /*event*/) {
    if (const QSize pixels = size() * devicePixelRatio(); picture_.size() != pixels) {
        picture_ = QPixmap(pixels);
        picture_.setDevicePixelRatio(devicePixelRatio());
        pictured_.reset();
    }
    if (pictured_ != span()) {
        pictured_ = span();
        picture_.fill(theme::kBackground);
        drawPicture(picture_);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    drawOverlay(painter);
    if (context_.pointer && span().contains(*context_.pointer)) {
        painter.fillRect(qRound(scale().x(*context_.pointer)), 0, 1, height() - TimeRuler::kHeight,
                         QColor(255, 255, 255, 90));
    }
}

void TimelinePane::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / kWheelNotch;
    const int x = event->position().toPoint().x();
    if (std::abs(notches.x()) > std::abs(notches.y()) || event->modifiers().testFlag(Qt::ShiftModifier)) {
        pan(-kPanPerNotch * (notches.x() + notches.y()));
    } else {
        setLength(span().length() * std::pow(kZoomPerNotch, -notches.y()),
                  std::clamp(scale().timeAt(x), span().from, span().to));
    }
    pointAt(x);
}

void TimelinePane::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    pressed_ = event->pos();
    dragged_ = false;
    drag_ = dragFrom(pressed_);
    if (!drag_) {
        drag_ = [this, before = scale()](QPoint place) {
            const Duration shift = (pressed_.x() - place.x()) * before.perPixel();
            setSpan({before.span.from + shift, before.span.to + shift});
        };
    }
}

void TimelinePane::mouseMoveEvent(QMouseEvent* event) {
    if (drag_ && event->buttons().testFlag(Qt::LeftButton)) {
        dragged_ = dragged_ || (event->pos() - pressed_).manhattanLength() >= kLeastDrag;
        if (dragged_) {
            drag_(event->pos());
        }
    } else {
        setCursor(dragFrom(event->pos()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    }
    pointAt(event->pos().x());
}

void TimelinePane::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(drag_, {}) && !dragged_ &&
        pressed_.x() >= scale().left) {
        click(pressed_);
    }
}

void TimelinePane::leaveEvent(QEvent* /*event*/) {
    pointAt(std::nullopt);
}

void TimelinePane::pointAt(std::optional<int> x) {
    const bool onAxis = x && *x >= scale().left && *x < scale().right();
    context_.pointer = onAxis ? std::optional(scale().timeAt(*x)) : std::nullopt;
    if (pointerMoved_) {
        pointerMoved_();
    }
}

} // namespace pulseward
