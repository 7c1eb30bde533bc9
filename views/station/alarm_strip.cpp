#include "views/station/alarm_strip.h"

#include "views/bedside/bands.h"
#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kChipGap = 3;
/// With these, 64 beds alarming at once fit on the smallest screen, beside the pager.
constexpr int kMostChipRows = 4;
constexpr double kCrowdedWidth = 28;
constexpr double kWidestChip = 220;

} // namespace

class AlarmStrip::Chip : public QAbstractButton {
public:
    explicit Chip(AlarmStrip* strip) : QAbstractButton(strip) {
        setAttribute(Qt::WA_OpaquePaintEvent);
        setFocusPolicy(Qt::NoFocus);
        // The chips may move under a finger.
        connect(this, &QAbstractButton::pressed, this, [this] { touched_ = bed_; });
        connect(this, &QAbstractButton::clicked, this, [this, strip] { strip->open_(QString(touched_)); });
    }

    /// `more` takes the bed's place, on a last chip that stands for all that do not fit.
    void set(const QString& bed, AlarmLook alarm, const QString& more) {
        alarm.age.clear();
        if (std::tie(bed, alarm, more) == std::tie(bed_, alarm_, more_)) {
            return;
        }
        bed_ = bed;
        alarm_ = alarm;
        more_ = more;
        setAccessibleName(tr("Alarm at %1").arg(more.isEmpty() ? AlarmLook::placeOf(bed) : more));
        setAccessibleDescription(alarm.words());
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, alarm_.acknowledged ? theme::kButton : alarm_.colour);
        drawFrame(painter, *this, alarm_.colour);
        painter.setPen(alarm_.acknowledged ? theme::kText : alarm_.ink);
        const bool roomy = width() >= 2 * height();
        const QString place = roomy || bed_.isEmpty() ? AlarmLook::placeOf(bed_) : bed_;
        const QString name = more_.isEmpty() ? place : more_;
        const auto write = [&](const QRect& box, const QString& text, const QFont& font) {
            painter.setFont(fitted(font, text, box.width()));
            drawLine(painter, box, Qt::AlignHCenter, text);
        };
        QRect box = rect().adjusted(kChipGap, kChipGap, -kChipGap, -kChipGap);
        if (height() < theme::kTouchTarget || !more_.isEmpty()) {
            write(box, name,
                  theme::font(std::min(height() * 0.6, 17 * std::max(1.0, theme::scaleOf(*this))),
                              QFont::Bold));
            return;
        }
        write(cutTop(box, box.height() * 11 / 20, 0), roomy ? (alarm_.marks + ' ' + name).trimmed() : name,
              theme::font(height() * 0.35, QFont::Bold));
        const QString brief = alarm_.marks.isEmpty() ? tr("Call") : alarm_.marks;
        write(box, width() >= 3 * height() / 2 ? alarm_.title : brief,
              theme::font(height() * 0.26, QFont::DemiBold));
    }

private:
    QString bed_;
    AlarmLook alarm_;
    QString more_;
    QString touched_;
};

AlarmStrip::AlarmStrip(std::function<void(const QString& bed)> open) : open_(std::move(open)) {
    setAccessibleName(tr("Alarms elsewhere"));
}

void AlarmStrip::setEntries(Entries entries) {
    if (entries.empty() != entries_.empty()) {
        update();
    }
    entries_ = std::move(entries);
    arrange();
}

/// Chips are large enough to touch for as long as two rows hold them.
int AlarmStrip::columnsIn(int width) const {
    const int touchable =
        std::max(1, (width + kChipGap) / (touchHeight(*this, theme::kTouchTarget) + kChipGap));
    const int crowded = qRound(kCrowdedWidth * std::max(1.0, theme::scaleOf(*this)));
    return std::ssize(entries_) <= 2 * std::ptrdiff_t{touchable}
               ? touchable
               : std::max(1, (width + kChipGap) / (crowded + kChipGap));
}

int AlarmStrip::rowsIn(int width) const {
    const int columns = columnsIn(width);
    return std::clamp((static_cast<int>(entries_.size()) + columns - 1) / columns, 1, kMostChipRows);
}

int AlarmStrip::heightForWidth(int width) const {
    return std::min(2, rowsIn(width)) * (touchHeight(*this, theme::kTouchTarget) + kChipGap) - kChipGap;
}

void AlarmStrip::arrange() {
    const int total = static_cast<int>(entries_.size());
    const int rows = rowsIn(width());
    const int count = std::min(total, rows * columnsIn(width()));
    const int columns = std::max(1, (count + rows - 1) / rows);
    const QSize step(std::min((width() + kChipGap) / columns, theme::scaled(*this, kWidestChip)),
                     (height() + kChipGap) / rows);
    while (std::ssize(chips_) < count) {
        chips_.push_back(new Chip(this));
    }
    for (int i = 0; Chip * chip : chips_) {
        chip->setVisible(i < count);
        if (i < count) {
            const auto& [bed, alarm] = *(entries_.begin() + i);
            const bool forTheRest = i == count - 1 && count < total;
            chip->set(forTheRest ? QString() : bed, alarm,
                      forTheRest ? QString("+%1").arg(total - i) : QString());
            chip->setGeometry({QPoint(i % columns * step.width(), i / columns * step.height()),
                               step - QSize(kChipGap, kChipGap)});
        }
        ++i;
    }
}

void AlarmStrip::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void AlarmStrip::paintEvent(QPaintEvent* /*event*/) {
    if (entries_.empty()) {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        painter.setPen(theme::kMutedText);
        painter.setFont(theme::font(*this, 16));
        drawLine(painter, rect(), Qt::AlignHCenter, tr("No alarms at other beds"));
    }
}

} // namespace pulseward
