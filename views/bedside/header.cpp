#include "views/bedside/header.h"

#include "devices/simulated_sensors.h"
#include "models/bed_space.h"
#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <QPainter>

namespace pulseward {

Header::Header(BedSpace& space) : space_(space), bed_(space.bed()) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Source"));
    for (const auto signal : {&Bed::vitalsChanged, &Bed::playbackChanged, &Bed::sensorsChanged}) {
        connect(&bed_, signal, this, &Header::refresh);
    }
    connect(&space, &BedSpace::patientChanged, this, &Header::refresh);
    connect(&space, &BedSpace::wardMarkChanged, this, &Header::refresh);
    refresh();
}

void Header::leaveFree(int left, int right) {
    freeLeft_ = left;
    freeRight_ = right;
    update();
}

void Header::refresh() {
    const SourceInfo& source = bed_.source();
    Content content{.name = source.origin == Origin::Live ? tr("Not admitted") : source.name,
                    .clock = Formatter::timeOfDay(bed_.wallTime(bed_.now())),
                    .gauges = SensorGauges(bed_.sensors()),
                    .ward = space_.wardMark()};
    if (const std::optional<Patient>& patient = space_.patient()) {
        content.name = patient->name;
        content.id = tr("ID %1").arg(patient->id);
        if (content.name.isEmpty()) {
            std::swap(content.name, content.id);
        }
    }
    content.origin = Formatter::origin(source.origin, anyIsSimulated(bed_.sensors()));
    if (!content.origin.isEmpty() && bed_.speed() != 1.0) {
        content.origin = tr("%1 ×%L2").arg(content.origin).arg(bed_.speed());
    }
    if (std::exchange(content_, content) != content) {
        QStringList words{content.name,           content.id,   content.origin, wardWords(),
                          content.gauges.words(), content.clock};
        words.removeAll(QString());
        setAccessibleDescription(words.join(", "));
        update();
    }
}

QString Header::wardWords() const {
    const QString& bed = content_.ward.bed;
    switch (content_.ward.link) {
    case WardMark::Link::None:
        break;
    case WardMark::Link::Connecting:
        return tr("Bed %1: connecting to the ward").arg(bed);
    case WardMark::Link::Watched:
        return tr("Bed %1: heard at the station").arg(bed);
    case WardMark::Link::NoStation:
        return tr("Bed %1: no station is listening").arg(bed);
    case WardMark::Link::NoBroker:
        return tr("Bed %1: no ward network").arg(bed);
    case WardMark::Link::NameTaken:
        return tr("Bed %1: another monitor has this name").arg(bed);
    }
    return bed.isEmpty() ? QString() : tr("Bed %1").arg(bed);
}

int Header::drawWardMark(QPainter& painter, const QRect& box) const {
    const WardMark& ward = content_.ward;
    if (ward.bed.isEmpty()) {
        return 0;
    }
    const bool hasLink = ward.link != WardMark::Link::None;
    const bool isHeard = ward.link == WardMark::Link::Watched;
    const bool isLost = hasLink && !isHeard && ward.link != WardMark::Link::Connecting;
    painter.setFont(theme::font(*this, 14, QFont::DemiBold));
    const int line = painter.fontMetrics().height();
    const int pad = line / 3;
    const int icon = hasLink ? line + pad / 2 : 0;
    const int room = box.width() - icon - 2 * pad;
    // Names of beds differ at the end, and one that begins with a letter may say "bed" itself.
    QString name = ward.bed.front().isDigit() ? tr("Bed %1").arg(ward.bed) : ward.bed;
    if (painter.fontMetrics().horizontalAdvance(name) > room) {
        name = painter.fontMetrics().elidedText(ward.bed, Qt::ElideLeft, room);
    }
    QRect mark(0, 0, painter.fontMetrics().horizontalAdvance(name) + icon + 2 * pad,
               std::min(box.height(), line * 5 / 4));
    mark.moveTo(box.right() + 1 - mark.width(), box.top() + (box.height() - mark.height()) / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(isLost ? theme::kText : theme::kButton);
    painter.drawRoundedRect(mark, line / 3.0, line / 3.0);
    const QColor ink = isLost ? theme::kBackground : theme::kText;
    if (hasLink) {
        drawIcon(painter, {mark.left() + pad, mark.top() + (mark.height() - line) / 2, line, line},
                 isHeard ? "link" : "signal-lost", ink);
    }
    painter.setPen(ink);
    drawLine(painter, mark.adjusted(pad + icon, 0, 0, 0), Qt::AlignLeft, name);
    return mark.width();
}

int Header::drawOrigin(QPainter& painter, const QRect& box) const {
    if (content_.origin.isEmpty()) {
        return 0;
    }
    painter.setFont(theme::font(*this, 14, QFont::DemiBold));
    const int line = painter.fontMetrics().height();
    QRect mark(0, 0, std::min(box.width(), painter.fontMetrics().horizontalAdvance(content_.origin) + line),
               std::min(box.height(), line * 5 / 4));
    mark.moveTo(box.left(), box.top() + (box.height() - mark.height()) / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::kButton);
    painter.drawRoundedRect(mark, line / 3.0, line / 3.0);
    painter.setPen(theme::kText);
    drawLine(painter, mark, Qt::AlignHCenter, content_.origin);
    return mark.width() + gapOf(*this);
}

int Header::drawClockAndGauges(QPainter& painter) const {
    const bool compact = theme::isCompact(*this);
    const int line =
        compact || !content_.gauges.isEmpty() || !content_.ward.bed.isEmpty() ? height() / 2 : height();
    painter.setPen(theme::kText);
    painter.setFont(theme::font(*this, compact ? 22 : 26, QFont::Normal));
    theme::drawDigits(painter, QRect(0, 0, width(), line), Qt::AlignRight, content_.clock);
    const int side = std::min(height() / 2, theme::scaled(*this, 30));
    const int clock = static_cast<int>(theme::digitsWidth(painter.font(), content_.clock));
    const int gauges = content_.gauges.draw(painter, {0, line, width(), side});
    if (compact) {
        const int room = width() / 6;
        const int mark = drawWardMark(painter, {width() - clock - gapOf(*this) - room, 0, room, line});
        return std::max(gauges, mark == 0 ? clock : clock + gapOf(*this) + mark);
    }
    // The disclaimer keeps the rest.
    const int room = std::max(clock, (width() - freeRight_) * 2 / 5 - gauges);
    return std::max(clock, gauges + drawWardMark(painter, {width() - gauges - room, line, room, line}));
}

void Header::drawPatient(QPainter& painter, QRect box) const {
    const bool compact = theme::isCompact(*this);
    QRect id = compact ? box : box.translated(0, box.height());
    id.setLeft(drawOrigin(painter, id));
    if (compact) {
        // They share a line, of which the name leaves the id what it needs, up to a half.
        const int needed = QFontMetrics(theme::font(*this, 15)).horizontalAdvance(content_.id + "  ");
        box = id.adjusted(0, 0, -std::min(needed, id.width() / 2), 0);
    }
    painter.setPen(theme::kText);
    painter.setFont(theme::font(*this, 20, QFont::DemiBold));
    const int used = drawLine(painter, box, Qt::AlignLeft, content_.name);
    if (compact) {
        id.setLeft(id.left() + used + 2 * gapOf(*this));
    }
    painter.setPen(theme::kMutedText);
    painter.setFont(theme::font(*this, 15));
    // A hospital's ids differ at the end.
    drawLine(painter, id, Qt::AlignLeft,
             painter.fontMetrics().elidedText(content_.id, Qt::ElideMiddle, id.width() + 1));
}

void Header::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::kBackground);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool compact = theme::isCompact(*this);
    const int half = height() / 2;
    const int gap = 2 * gapOf(*this);
    const int clockWidth = drawClockAndGauges(painter) + gap;
    drawPatient(painter, {0, 0, compact ? width() - clockWidth : freeLeft_ - gap / 2, half});

    painter.setPen(theme::kMutedText);
    painter.setFont(theme::font(*this, 13));
    const QRect notice = compact
                             ? QRect(0, half, width(), half)
                             : QRect(freeRight_ + gap, 0, width() - freeRight_ - gap - clockWidth, height());
    QString disclaimer = tr("Research software,\nnot a certified medical device");
    painter.drawText(notice, Qt::AlignVCenter | Qt::TextWordWrap,
                     compact ? disclaimer.replace('\n', ' ') : disclaimer);
}

Banner::Banner(BedSpace& space, SettingsStore& settings, std::function<void()> changed)
    : bed_(space.bed()), changed_(std::move(changed)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Notice"));
    connect(&bed_, &Bed::playbackChanged, this, &Banner::refresh);
    connect(&bed_, &Bed::ended, this, &Banner::refresh);
    // Each change is saved anew, and a failure is reported after the change.
    connect(&settings, &SettingsStore::changed, this, [this] {
        saveError_.clear();
        refresh();
    });
    connect(&settings, &SettingsStore::saveFailed, this, [this](const QString& message) {
        saveError_ = message;
        refresh();
    });
    // The space reports a failure first, and then the change. It saves everything at each change.
    connect(&space, &BedSpace::saveFailed, this, [this](const QString& message) {
        spaceError_ = message;
        hasJustFailed_ = true;
        QMetaObject::invokeMethod(
            this, [this] { hasJustFailed_ = false; }, Qt::QueuedConnection);
        refresh();
    });
    for (const auto signal : {&BedSpace::patientChanged, &BedSpace::sensorsChanged}) {
        connect(&space, signal, this, [this] {
            if (!hasJustFailed_) {
                spaceError_.clear();
                refresh();
            }
        });
    }
    connect(&space, &BedSpace::saveRecovered, this, [this] {
        spaceError_.clear();
        refresh();
    });
    connect(&space, &BedSpace::earlierStayFailed, this, [this](const QString& message) {
        // Nothing at the bed can mend it, so it must not take room from the traces for good.
        constexpr std::chrono::minutes kShownFor = 30min;
        stayError_ = message.simplified();
        refresh();
        QTimer::singleShot(kShownFor, this, [this] {
            stayError_.clear();
            refresh();
        });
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
    if (!spaceError_.isEmpty()) {
        lines_.append(
            {tr("PATIENT AND SENSORS NOT SAVED"), tr("A restart will undo the change. %1").arg(spaceError_)});
    }
    if (!stayError_.isEmpty()) {
        lines_.append({tr("PROBLEM WITH AN EARLIER STAY"), stayError_});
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
