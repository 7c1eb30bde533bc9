#include "views/bedside/alarm_bar.h"

#include "models/bed.h"
#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <QPainter>

namespace pulseward {

AlarmBar::AlarmBar(Bed& bed, SettingsStore& settings) : bed_(bed), settings_(settings) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Alarm bar"));
    flash_.setTimerType(Qt::PreciseTimer);
    connect(&flash_, &QTimer::timeout, this, [this] {
        lit_ = !lit_;
        update(lamp().adjusted(-2, -2, 2, 2));
    });
    for (const auto signal : {&Bed::alarmsChanged, &Bed::vitalsChanged, &Bed::playbackChanged}) {
        connect(&bed, signal, this, &AlarmBar::refresh);
    }
    connect(&bed, &Bed::ended, this, &AlarmBar::refresh);
    connect(&settings, &SettingsStore::changed, this, &AlarmBar::refresh);
    refresh();
}

std::chrono::milliseconds AlarmBar::halfFlash(Priority priority) {
    // 2 Hz and 0.6 Hz, designed after IEC 60601-1-8.
    return priority == Priority::High ? 250ms : (priority == Priority::Medium ? 833ms : 0ms);
}

void AlarmBar::refresh() {
    const Formatter format(settings_.get());
    Content content{.headline = bed_.hasEnded() || bed_.isPaused() ? tr("Not monitoring") : tr("No alarms")};
    QStringList others;
    bool needsReason = false;
    for (const Alarm& alarm : bed_.activeAlarms()) {
        if (alarm.outcome == Outcome::Held) {
            continue;
        }
        if (content.priority) {
            others.append(Formatter::marks(alarm.priority) + ' ' + format.headline(alarm));
        } else {
            content.priority = alarm.priority;
            content.headline = Formatter::marks(alarm.priority) + "  " + format.headline(alarm);
            content.length = Formatter::duration(bed_.now() - alarm.onset);
            content.detail = format.phrase(alarm.reason);
            // Without a value and a limit, a title such as "Systolic low" may only be a suspicion.
            needsReason = !alarm.breach;
        }
    }
    if (!others.isEmpty()) {
        content.detail = needsReason ? tr("+%1 more  ·  %2").arg(others.size()).arg(content.detail)
                                     : tr("+%1 more:  %2").arg(others.size()).arg(others.join("    "));
    }
    if (content == content_) {
        return;
    }
    if (content.priority != content_.priority) {
        lit_ = true;
        flash_.stop();
        if (const auto half = halfFlash(content.priority.value_or(Priority::Low)); half > 0ms) {
            flash_.start(half);
        }
    }
    content_ = content;
    setAccessibleDescription((content.headline + '\n' + content.detail).trimmed());
    update();
}

QRect AlarmBar::lamp() const {
    const int side = height() / 2;
    return {side / 2, (height() - side) / 2, side, side};
}

void AlarmBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, content_.priority ? theme::colourOf(*content_.priority) : theme::kPanel);
    if (!content_.priority) {
        painter.setPen(theme::kMutedText);
        painter.setFont(theme::font(*this, 16));
        drawLine(painter, rect(), Qt::AlignHCenter, content_.headline);
        return;
    }
    const QColor ink = theme::inkOn(*content_.priority);
    painter.setPen(QPen(ink, height() / 24.0));
    painter.setBrush(lit_ ? QBrush(ink) : QBrush());
    painter.drawEllipse(lamp());

    const int pad = lamp().left();
    QRect major(lamp().right() + pad, height() / 16, width() - lamp().right() - 2 * pad, height() / 2);
    QRect minor(major.left(), major.bottom() + 1, major.width(), height() * 3 / 8);
    const QFont small = theme::font(height() * 0.26, QFont::DemiBold);
    // A narrow bar needs all of its first line for the headline.
    const bool narrow = width() < 10 * height();
    QRect& beside = narrow ? minor : major;
    painter.setFont(narrow ? small : theme::font(height() * 0.32));
    theme::drawDigits(painter, beside, Qt::AlignRight, content_.length);
    beside.setRight(beside.right() - qRound(theme::digitsWidth(painter.font(), content_.length)) - pad);
    painter.setFont(small);
    drawLine(painter, minor, Qt::AlignLeft, content_.detail);
    painter.setFont(fitted(theme::font(height() * 0.42, QFont::Bold), content_.headline, major.width()));
    drawLine(painter, major, Qt::AlignLeft, content_.headline);
}

} // namespace pulseward
