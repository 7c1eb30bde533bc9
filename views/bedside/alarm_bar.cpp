#include "views/bedside/alarm_bar.h"

#include "models/bed.h"
#include "views/bedside/signal_order.h"
#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <QPainter>

namespace pulseward {

AlarmBar::AlarmBar(Bed& bed, SettingsStore& settings, Reader reader)
    : bed_(bed), settings_(settings), reader_(reader) {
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

AlarmBar::Content AlarmBar::idleContent() const {
    if (bed_.hasEnded() || bed_.isPaused()) {
        return {.headline = tr("Not monitoring")};
    }
    const auto& active = bed_.activeAlarms();
    const auto held = std::ranges::find(active, Outcome::Held, &Alarm::outcome);
    QStringList parts{held != active.end() && reader_ == Reader::Clinician
                          ? Formatter(settings_.get()).headline(*held)
                          : tr("No alarms")};
    if (bed_.signalState().pausedFor) {
        parts << tr("Audio paused");
    }
    return {.headline = parts.join("  ·  ")};
}

AlarmBar::Content AlarmBar::contentOf(std::vector<AlarmSignal> all) const {
    const Formatter format(settings_.get());
    const bool inFull = reader_ == Reader::Clinician;
    const auto headlineOf = [&](const AlarmSignal& signal) {
        const QString headline =
            Formatter::marks(signal.alarm.priority) + "  " +
            (inFull ? format.headline(signal.alarm) : Formatter::title(signal.alarm.kind));
        return signal.latched ? tr("%1 (ended)").arg(headline) : headline;
    };
    const AlarmSignal first = all.front();
    Content content{.priority = first.alarm.priority,
                    .muted = !bed_.signalState().audible || !bed_.hasSound() ||
                             std::ranges::count(bed_.activeAlarms(), AlarmKind::NoAudio, &Alarm::kind) > 0,
                    .headline = headlineOf(first)};
    if (const auto open = std::ranges::find(all, false, &AlarmSignal::acknowledged); open != all.end()) {
        content.unanswered = open->alarm.priority;
    }
    if (!first.latched) {
        content.length = Formatter::duration(bed_.now() - first.alarm.onset);
    } else if (first.alarm.end) {
        content.length = tr("%1 ago").arg(Formatter::duration(bed_.now() - *first.alarm.end));
    }

    all.erase(all.begin());
    std::ranges::stable_sort(all, {}, &AlarmSignal::acknowledged);
    QStringList others;
    for (const AlarmSignal& other : all) {
        others << headlineOf(other);
    }
    QStringList parts;
    if (first.acknowledged) {
        parts << tr("Acknowledged");
    }
    // Without a value and a limit, a title such as "Systolic low" may only be a suspicion.
    const bool needsReason = inFull && !first.alarm.breach && !first.acknowledged && !first.latched;
    if (!others.isEmpty()) {
        parts << (needsReason ? tr("+%1 more").arg(others.size())
                              : tr("+%1 more:  %2").arg(others.size()).arg(others.join("    ")));
    }
    if (inFull && (others.isEmpty() || needsReason)) {
        parts << (first.latched ? tr("Check the patient, then Reset") : format.explanation(first.alarm));
    }
    content.detail = parts.join("  ·  ");
    return content;
}

void AlarmBar::refresh() {
    const std::vector<AlarmSignal> all = signalsInOrder(bed_);
    const Content content = all.empty() ? idleContent() : contentOf(all);
    if (content == content_) {
        return;
    }
    if (content.unanswered != content_.unanswered) {
        lit_ = true;
        flash_.stop();
        if (const auto half = halfFlash(content.unanswered.value_or(Priority::Low)); half > 0ms) {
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
        painter.setFont(reader_ == Reader::Patient ? theme::font(height() * 0.3) : theme::font(*this, 16));
        drawLine(painter, rect(), Qt::AlignHCenter, content_.headline);
        return;
    }
    const QColor ink = theme::inkOn(*content_.priority);
    painter.setPen(QPen(ink, height() / 24.0));
    painter.setBrush(lit_ ? QBrush(ink) : QBrush());
    painter.drawEllipse(lamp());
    if (!content_.unanswered) {
        const int rim = lamp().width() / 7;
        drawIcon(painter, lamp().adjusted(rim, rim, -rim, -rim), "apply",
                 theme::colourOf(*content_.priority));
    }

    const int pad = lamp().left();
    QRect major(lamp().right() + pad, height() / 16, width() - lamp().right() - 2 * pad, height() / 2);
    if (content_.muted) {
        const QRect bell = lamp().translated(width() - lamp().right() - pad, 0);
        drawIcon(painter, bell, "muted", ink);
        major.setRight(bell.left() - pad / 2);
    }
    QRect minor(major.left(), major.bottom() + 1, major.width(), height() * 3 / 8);
    const QFont small = theme::font(height() * 0.26, QFont::DemiBold);
    // A narrow bar needs all of its first line for the headline.
    const bool narrow = width() < 10 * height();
    if (!narrow && content_.detail.isEmpty()) {
        major.moveTop((height() - major.height()) / 2);
    }
    QRect& beside = narrow ? minor : major;
    painter.setFont(narrow ? small : theme::font(height() * 0.32));
    theme::drawDigits(painter, beside, Qt::AlignRight, content_.length);
    beside.setRight(beside.right() - qRound(theme::digitsWidth(painter.font(), content_.length)) - pad);
    painter.setFont(fitted(small, content_.detail, minor.width()));
    drawLine(painter, minor, Qt::AlignLeft, content_.detail);
    painter.setFont(fitted(theme::font(height() * 0.42, QFont::Bold), content_.headline, major.width()));
    drawLine(painter, major, Qt::AlignLeft, content_.headline);
}

} // namespace pulseward
