#include "views/bedside/alarm_card.h"

#include "views/widgets/controls.h"

#include <QPainter>

namespace pulseward {

AlarmCard::AlarmCard(QWidget* parent, const std::function<void(const Alarm&)>& touched)
    : QAbstractButton(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::NoFocus);
    setEnabled(touched != nullptr);
    connect(this, &QAbstractButton::clicked, this, [this, touched] { touched(alarm_); });
}

void AlarmCard::setAlarm(const AlarmSignal& signal, const QDateTime& start, std::optional<Instant> now,
                         const Formatter& format) {
    if (isDown()) {
        return; // The list may move under a finger.
    }
    const Alarm& alarm = alarm_ = signal.alarm;
    const bool held = alarm.outcome == Outcome::Held;
    const Content content{.headline = Formatter::timeOfDay(start) + "   " + format.headline(alarm),
                          .state = stateOf(signal, now),
                          .reason = format.explanation(alarm),
                          .priority = alarm.priority,
                          .held = held,
                          .current = !alarm.end || signal.latched};
    if (std::exchange(content_, content) != content) {
        setAccessibleName(content.headline);
        setAccessibleDescription(content.state + ". " + content.reason);
        update();
    }
}

void AlarmCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, isDown() ? theme::kButton : theme::kPanel);
    const QColor colour = content_.held ? theme::kMutedText : theme::colourOf(content_.priority);
    if (content_.current) {
        drawFrame(painter, *this, colour);
    }
    const int pad = theme::scaled(*this, 12);
    painter.setPen(theme::kMutedText);
    painter.setFont(theme::font(*this, 24));
    const int arrow =
        isEnabled() ? drawLine(painter, rect().adjusted(0, 0, -pad, 0), Qt::AlignRight, "›") + pad : 0;
    painter.setFont(theme::font(*this, 18, QFont::DemiBold));
    QRect top(pad, pad * 2 / 3, width() - 2 * pad - arrow, painter.fontMetrics().height());
    if (content_.held) {
        drawIcon(painter, {top.topLeft(), QSize(top.height(), top.height())}, "muted", colour);
    } else {
        painter.setPen(colour);
        drawLine(painter, top, Qt::AlignLeft, Formatter::marks(content_.priority));
    }
    top.setLeft(top.left() + top.height() * 5 / 4);
    painter.setPen(theme::kText);
    const int used = drawLine(painter, top, Qt::AlignLeft, content_.headline);
    painter.setFont(theme::font(*this, 15));
    painter.setPen(theme::kMutedText);
    const bool stateFits =
        used + pad + painter.fontMetrics().horizontalAdvance(content_.state) <= top.width();
    if (stateFits) {
        drawLine(painter, top, Qt::AlignRight, content_.state);
    }
    painter.drawText(QRect(top.bottomLeft() + QPoint(0, 2), QPoint(top.right(), height())), Qt::TextWordWrap,
                     stateFits ? content_.reason : accessibleDescription());
}

QString AlarmCard::stateOf(const AlarmSignal& signal, std::optional<Instant> now) {
    if (!now) {
        return signal.acknowledged ? tr("When last heard, acknowledged") : tr("When last heard");
    }
    const Alarm& alarm = signal.alarm;
    const QString length = Formatter::duration(alarm.end.value_or(*now) - alarm.onset);
    if (signal.latched) {
        return alarm.end ? tr("Lasted %1, not reset").arg(length) : tr("Ended, not reset");
    }
    if (alarm.end) {
        return tr("Lasted %1").arg(length);
    }
    return (signal.acknowledged ? tr("Now, for %1, acknowledged") : tr("Now, for %1")).arg(length);
}

} // namespace pulseward
