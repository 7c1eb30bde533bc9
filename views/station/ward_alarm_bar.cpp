#include "views/station/ward_alarm_bar.h"

#include "models/ward/station.h"
#include "views/bedside/alarm_bar.h"
#include "views/widgets/controls.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace pulseward {

WardAlarmBar::WardAlarmBar(const StationContext& context, const std::function<void(const QString& bed)>& open)
    : context_(context) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Alarm bar"));
    setAccessibleDescription(tr("No alarms"));
    connect(this, &QAbstractButton::clicked, this, [this, open] { open(QString(touchedBed_)); });
    flash_.setTimerType(Qt::PreciseTimer);
    connect(&flash_, &QTimer::timeout, this, [this] {
        lit_ = !lit_;
        update(lamp().adjusted(-2, -2, 2, 2));
    });
    connect(&context.station, &Station::alarmsChanged, this, &WardAlarmBar::refresh);
    connect(&context.settings, &SettingsStore::changed, this, &WardAlarmBar::refresh);
    refresh();
}

void WardAlarmBar::refresh() {
    const std::vector<WardAlarm>& alarms = context_.station.alarms();
    Content content;
    if (!alarms.empty()) {
        content.bed = alarms.front().bed;
        content.alarm.emplace(alarms.front(), context_.station.bed(content.bed),
                              Formatter(context_.settings.get()));
        content.more = alarms.size() > 1 ? tr("+%1 more").arg(alarms.size() - 1) : QString();
    }
    for (const WardAlarm& alarm : alarms) {
        if (!alarm.signal.acknowledged) {
            content.unanswered =
                std::max(alarm.signal.alarm.priority, content.unanswered.value_or(Priority::Low));
        }
    }
    if (content == content_) {
        return;
    }
    if (content.unanswered != content_.unanswered) {
        lit_ = true;
        flash_.stop();
        if (const auto half = AlarmBar::halfFlash(content.unanswered.value_or(Priority::Low)); half > 0ms) {
            flash_.start(half);
        }
    }
    content_ = content;
    if (!isDown()) {
        touchedBed_ = content.bed;
    }
    setAccessibleDescription(content.alarm ? (AlarmLook::placeOf(content.bed) + ": " +
                                              content.alarm->words() + '\n' + content.more)
                                                 .trimmed()
                                           : tr("No alarms"));
    update();
}

void WardAlarmBar::mousePressEvent(QMouseEvent* event) {
    const bool onMore = !content_.more.isEmpty() && event->position().x() > width() - 1.6 * height();
    touchedBed_ = onMore ? QString() : content_.bed;
    QAbstractButton::mousePressEvent(event);
}

QRect WardAlarmBar::lamp() const {
    const int side = height() * 2 / 5;
    return {side / 2, (height() - side) / 2, side, side};
}

void WardAlarmBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const std::optional<AlarmLook>& alarm = content_.alarm;
    drawCard(painter, *this, alarm ? alarm->colour : theme::kPanel);
    const QColor ink = alarm ? alarm->ink : theme::kMutedText;
    const int pad = lamp().left();
    QRect line(QPoint(lamp().right() + pad, 0), QPoint(width() - 1 - pad, height() - 1));
    painter.setPen(ink);
    painter.setFont(theme::font(height() * 0.27, QFont::DemiBold));
    if (!content_.more.isEmpty()) {
        line.setRight(line.right() - drawLine(painter, line, Qt::AlignRight, content_.more) - pad);
    }
    if (!context_.station.options().sound) {
        const QRect bell = lamp().translated(line.right() - lamp().right(), 0);
        drawIcon(painter, bell, "muted", ink);
        line.setRight(bell.left() - pad / 2);
    }
    if (!alarm) {
        painter.setFont(theme::font(height() * 0.32));
        drawLine(painter, rect(), Qt::AlignHCenter, tr("No alarms"));
        return;
    }
    const QString place = AlarmLook::placeOf(content_.bed);
    painter.setFont(theme::font(height() * 0.37, QFont::Bold));
    const QString text = alarm->fitting(painter.font(), line.width(), place);
    painter.setFont(fitted(painter.font(), text, line.width()));
    drawLine(painter, line, Qt::AlignLeft, text);

    painter.setPen(QPen(ink, height() / 24.0));
    painter.setBrush(lit_ ? QBrush(ink) : QBrush());
    painter.drawEllipse(lamp());
    if (!content_.unanswered) {
        const int rim = lamp().width() / 7;
        drawIcon(painter, lamp().adjusted(rim, rim, -rim, -rim), "apply", alarm->colour);
    }
}

} // namespace pulseward
