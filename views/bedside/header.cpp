#include "views/bedside/header.h"

#include "models/bed.h"
#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <QPainter>

namespace pulseward {

Header::Header(Bed& bed) : bed_(bed) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Source"));
    connect(&bed, &Bed::vitalsChanged, this, &Header::refresh);
    connect(&bed, &Bed::playbackChanged, this, &Header::refresh);
    refresh();
}

void Header::leaveFree(int left, int right) {
    freeLeft_ = left;
    freeRight_ = right;
    update();
}

void Header::refresh() {
    QString origin = bed_.source().origin == Origin::Simulated ? tr("Simulated data") : tr("Replayed data");
    if (bed_.speed() != 1.0) {
        origin = tr("%1 ×%L2").arg(origin).arg(bed_.speed());
    }
    const QString clock = Formatter::timeOfDay(bed_.wallTime(bed_.now()));
    if (origin != origin_ || clock != clock_) {
        origin_ = origin;
        clock_ = clock;
        setAccessibleDescription(QStringList{bed_.source().name, origin, clock}.join(", "));
        update();
    }
}

int Header::drawOrigin(QPainter& painter, const QRect& box) const {
    painter.setFont(theme::font(*this, 14, QFont::DemiBold));
    const int line = painter.fontMetrics().height();
    QRect mark(0, 0, std::min(box.width(), painter.fontMetrics().horizontalAdvance(origin_) + line),
               std::min(box.height(), line * 5 / 4));
    mark.moveTo(box.left(), box.top() + (box.height() - mark.height()) / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::kButton);
    painter.drawRoundedRect(mark, line / 3.0, line / 3.0);
    painter.setPen(theme::kText);
    drawLine(painter, mark, Qt::AlignHCenter, origin_);
    return mark.width();
}

void Header::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::kBackground);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool compact = theme::isCompact(*this);
    const int half = height() / 2;
    const int gap = 2 * gapOf(*this);

    painter.setPen(theme::kText);
    painter.setFont(theme::font(*this, compact ? 22 : 26, QFont::Normal));
    const auto clockWidth = static_cast<int>(theme::digitsWidth(painter.font(), clock_)) + gap;
    theme::drawDigits(painter, QRect(0, 0, width(), compact ? half : height()), Qt::AlignRight, clock_);

    QRect name(0, 0, compact ? width() - clockWidth : freeLeft_ - gap / 2, half);
    const int originWidth = drawOrigin(painter, compact ? name : name.translated(0, half));
    name.setLeft(compact ? originWidth + gap : 0);
    painter.setFont(theme::font(*this, 19, QFont::DemiBold));
    drawLine(painter, name, Qt::AlignLeft, bed_.source().name);

    painter.setPen(theme::kMutedText);
    painter.setFont(theme::font(*this, 13));
    const QRect notice = compact
                             ? QRect(0, half, width(), half)
                             : QRect(freeRight_ + gap, 0, width() - freeRight_ - gap - clockWidth, height());
    QString disclaimer = tr("Research software,\nnot a certified medical device");
    painter.drawText(notice, Qt::AlignVCenter | Qt::TextWordWrap,
                     compact ? disclaimer.replace('\n', ' ') : disclaimer);
}

Banner::Banner(Bed& bed, SettingsStore& settings, std::function<void()> changed)
    : bed_(bed), changed_(std::move(changed)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Notice"));
    connect(&bed, &Bed::playbackChanged, this, &Banner::refresh);
    connect(&bed, &Bed::ended, this, &Banner::refresh);
    // Each change is saved anew, and a failure is reported after the change.
    connect(&settings, &SettingsStore::changed, this, [this] {
        saveError_.clear();
        refresh();
    });
    connect(&settings, &SettingsStore::saveFailed, this, [this](const QString& message) {
        saveError_ = message;
        refresh();
    });
    QMetaObject::invokeMethod(this, &Banner::refresh, Qt::QueuedConnection);
}

int Banner::wantedHeight() const {
    return static_cast<int>(lines_.size()) * std::max(30, theme::scaled(*this, 48));
}

void Banner::refresh() {
    lines_.clear();
    if (!bed_.error().isEmpty()) {
        lines_.append({tr("SOURCE FAILED: not monitoring"), bed_.error()});
    } else if (bed_.hasEnded()) {
        lines_.append({tr("ENDED: not monitoring"), tr("There is no more signal. The trends remain.")});
    } else if (bed_.isPaused()) {
        lines_.append(
            {tr("PAUSED: not monitoring"), tr("The numbers are frozen. Resume under More, Playback.")});
    }
    if (!saveError_.isEmpty()) {
        lines_.append({tr("SETTINGS NOT SAVED: a restart will undo them"), saveError_});
    }
    QStringList words;
    for (const Line& line : std::as_const(lines_)) {
        words << line.headline << line.detail;
    }
    setAccessibleDescription(words.join('\n'));
    update();
    changed_();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kText);
    painter.setPen(theme::kBackground);
    const int pad = theme::scaled(*this, 14);
    const int each = height() / std::max(1, static_cast<int>(lines_.size()));
    for (int i = 0; i < lines_.size(); ++i) {
        const bool hasRoom = each >= wantedHeight() / lines_.size();
        const QRect top(pad, i * each + each / 16, width() - 2 * pad, hasRoom ? each / 2 : each);
        painter.setFont(theme::font(*this, 19, QFont::Bold));
        drawLine(painter, top, Qt::AlignLeft, lines_[i].headline);
        if (hasRoom) {
            painter.setFont(theme::font(*this, 14));
            // A file's error starts with its path and ends with the cause, and both ends matter.
            drawLine(painter, top.translated(0, each * 7 / 16), Qt::AlignLeft,
                     painter.fontMetrics().elidedText(lines_[i].detail, Qt::ElideMiddle, top.width()));
        }
    }
}

} // namespace pulseward
