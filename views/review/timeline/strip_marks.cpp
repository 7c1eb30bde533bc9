#include "views/review/timeline/strip_marks.h"

#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kFlagHeight = 17;
constexpr int kBarHeight = 3;
constexpr int kAlarmsHeight = kFlagHeight + 3 * kBarHeight + 1;
constexpr int kRowHeight = 15;
/// Among more alarms than this leaves room for, a few names would mislead.
constexpr int kLeastPixelsPerName = 40;
/// Beats are letters while a fast rhythm's letters do not touch, and then ticks while they can be told apart.
constexpr Duration kMostPerPixelForLetters = 45ms;
constexpr Duration kMostPerPixelForTicks = 1s;

QColor inkOf(const Alarm& alarm) {
    return alarm.outcome == Outcome::Held ? theme::kMutedText : theme::colourOf(alarm.priority);
}

QRect barLineOf(const Alarm& alarm) {
    const int below = static_cast<int>(Priority::High) - static_cast<int>(alarm.priority);
    return {0, kFlagHeight + 1 + below * kBarHeight, 1, kBarHeight};
}

QString letterOf(BeatKind kind) {
    switch (kind) {
    case BeatKind::Normal:
        return StripMarks::tr("N", "a normal beat");
    case BeatKind::Ventricular:
        return StripMarks::tr("V", "a ventricular beat");
    case BeatKind::Paced:
        return StripMarks::tr("P", "a paced beat");
    case BeatKind::Other:
        break;
    }
    return "?";
}

} // namespace

bool StripMarks::hasBeats() const {
    return findRole(context_.review.stay().info().channels, Role::Ecg).has_value();
}

int StripMarks::height() const {
    return kAlarmsHeight + (hasBeats() ? kRowHeight : 0) + (context_.annotations.empty() ? 0 : kRowHeight);
}

void StripMarks::draw(QPainter& painter, const TimeScale& scale, int bottom) const {
    drawAlarms(painter, scale);
    if (const auto& chosen = context_.review.chosenAlarm()) {
        drawChosen(painter, scale, chosen->alarm, bottom);
    }
    QRect row(scale.left, kAlarmsHeight, scale.width, kRowHeight);
    if (!context_.annotations.empty()) {
        drawRowName(painter, row, tr("Annotations"), {}, theme::kMutedText);
        drawAnnotations(painter, scale, row);
        row.translate(0, kRowHeight);
    }
    if (hasBeats()) {
        drawRowName(painter, row, tr("Beats"), {}, theme::kMutedText);
        context_.review.guarded([&] { drawBeats(painter, scale, row); });
    }
}

/// While no chosen alarm needs the room they are named, the most urgent first, where a name fits.
void StripMarks::drawAlarms(QPainter& painter, const TimeScale& scale) const {
    drawRowName(painter, {0, 0, 1, kFlagHeight}, tr("Alarms"), {}, theme::kMutedText);
    std::vector<std::pair<const Alarm*, QRect>> bars;
    for (const StoredAlarm& stored : context_.alarms) {
        const Alarm& alarm = stored.alarm;
        if (scale.shows(context_.spanOf(alarm))) {
            const QRect bar = scale.box(context_.spanOf(alarm), barLineOf(alarm), 3);
            painter.fillRect(bar.adjusted(0, 0, 0, alarm.outcome == Outcome::Held ? -2 : 0), inkOf(alarm));
            bars.emplace_back(&alarm, bar);
        }
    }
    const auto& chosen = context_.review.chosenAlarm();
    if (std::ssize(bars) > scale.width / kLeastPixelsPerName ||
        (chosen && scale.shows({chosen->alarm.onset, context_.spanOf(chosen->alarm).to}))) {
        return;
    }
    std::ranges::stable_sort(bars, std::greater(), [](const auto& bar) {
        return std::pair(bar.first->outcome == Outcome::Sounded, bar.first->priority);
    });
    painter.setFont(theme::font(11));
    QList<QRect> taken;
    for (const auto& [alarm, bar] : bars) {
        const QString name = context_.format.headline(*alarm);
        QRect box(0, 0, painter.fontMetrics().horizontalAdvance(name) + 12, kFlagHeight);
        box.moveLeft(std::min(bar.left(), scale.right() + 12 - box.width()));
        const auto touches = [&](const QRect& other) { return other.intersects(box); };
        for (auto other = std::ranges::find_if(taken, touches); other != taken.end();
             other = std::ranges::find_if(taken, touches)) {
            box.moveLeft(other->right() + 1);
        }
        if (box.left() <= bar.right() && box.right() < scale.right() + 12) {
            painter.setPen(inkOf(*alarm).lighter(alarm->priority == Priority::High ? 135 : 100));
            drawLine(painter, box, Qt::AlignLeft, name);
            taken.append(box);
        }
    }
}

/// A moment that is off the strip is named at that edge.
void StripMarks::drawChosen(QPainter& painter, const TimeScale& scale, const Alarm& alarm, int bottom) const {
    if (!scale.shows({alarm.onset, context_.spanOf(alarm).to})) {
        return;
    }
    painter.save();
    painter.setFont(theme::font(11, QFont::DemiBold));
    const auto flag = [&](Instant time, const QString& name, const QColor& line) {
        QString text = name + "  " + context_.ruler().time(time);
        if (scale.shows({time, time})) {
            const int x = qRound(scale.x(time));
            painter.setPen(QPen(line, 1, Qt::DashLine));
            painter.drawLine(x, kFlagHeight, x, bottom);
        } else {
            text = time < scale.span.from ? "← " + text : text + " →";
        }
        const int width = painter.fontMetrics().horizontalAdvance(text) + 12;
        return std::pair(scale.box({time, time}, {0, 0, 1, kFlagHeight}, width), text);
    };
    const bool held = alarm.outcome == Outcome::Held;
    const QString headline = context_.format.headline(alarm);
    QList flags{flag(alarm.onset, tr("Onset"), theme::kMutedText),
                flag(alarm.start, held ? headline : tr("Sounded: %1").arg(headline), inkOf(alarm))};
    if (alarm.end) {
        flags << flag(*alarm.end, tr("Ended"), theme::kMutedText);
    }
    // Flags that touch are pushed apart: to the right, and then back from the right edge.
    for (qsizetype i = 1; i < flags.size(); ++i) {
        flags[i].first.moveLeft(std::max(flags[i].first.left(), flags[i - 1].first.right() + 4));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    int freeUntil = scale.right();
    for (qsizetype i = flags.size() - 1; i >= 0; --i) {
        auto& [box, text] = flags[i];
        box.moveRight(std::min(box.right(), freeUntil));
        freeUntil = box.left() - 4;
        const bool sounding = i == 1 && !held;
        painter.setPen(Qt::NoPen);
        painter.setBrush(sounding ? theme::colourOf(alarm.priority) : theme::kButton);
        painter.drawRoundedRect(box, 4, 4);
        painter.setPen(sounding ? theme::inkOn(alarm.priority) : theme::kText);
        drawLine(painter, box, Qt::AlignHCenter, text);
    }
    painter.restore();
}

void StripMarks::drawBeats(QPainter& painter, const TimeScale& scale, const QRect& row) const {
    if (scale.perPixel() > kMostPerPixelForTicks) {
        drawRowNotice(painter, row, tr("Zoom in to see the beats"));
        return;
    }
    for (const Beat& beat : context_.review.stay().beats(scale.span)) {
        const int x = qRound(scale.x(beat.time));
        const bool normal = beat.kind == BeatKind::Normal;
        if (scale.perPixel() > kMostPerPixelForLetters) {
            const int height = normal ? 3 : (beat.kind == BeatKind::Ventricular ? 12 : 7);
            painter.fillRect(x, row.bottom() - height, 1, height,
                             normal ? theme::kDisabledText : theme::kText);
        } else {
            painter.setFont(theme::font(11, normal ? QFont::Medium : QFont::Bold));
            painter.setPen(normal ? theme::kMutedText : theme::kText);
            drawLine(painter, {x - 15, row.top(), 31, row.height()}, Qt::AlignHCenter, letterOf(beat.kind));
        }
    }
}

/// One that has no room for its text is a tick. A rhythm's label comes just before a beat's, so text may be
/// pushed a little aside.
void StripMarks::drawAnnotations(QPainter& painter, const TimeScale& scale, const QRect& row) const {
    constexpr int kMostPush = 40;
    painter.setFont(theme::font(11));
    painter.setPen(theme::kMutedText);
    const auto shown = [&](const Annotation& one) {
        return scale.shows({one.time, one.time + one.duration});
    };
    const bool crowded = std::ranges::count_if(context_.annotations, shown) > scale.width / 12;
    int freeFrom = 0;
    QRect last;
    for (const Annotation& annotation : context_.annotations) {
        if (!shown(annotation)) {
            continue;
        }
        const QRect box = scale.box({annotation.time, annotation.time + annotation.duration},
                                    {0, row.bottom() - 1, 1, 2}, 1);
        if (std::exchange(last, box) != box) {
            painter.fillRect(box.adjusted(0, crowded ? -4 : 0, 0, 0), theme::kDisabledText);
        }
        if (const int left = std::max(freeFrom, box.left() - 4); !crowded && left <= box.left() + kMostPush) {
            freeFrom = left + 4 +
                       drawLine(painter, {left, row.top() - 1, scale.right() + 8 - left, row.height()},
                                Qt::AlignLeft, annotation.text.simplified());
        }
    }
}

const StoredAlarm* StripMarks::alarmAt(const TimeScale& scale, QPoint place) const {
    const StoredAlarm* nearest = nullptr;
    int least = kAlarmsHeight;
    for (const StoredAlarm& stored : context_.alarms) {
        const TimeSpan span = context_.spanOf(stored.alarm);
        const QRect bar = scale.box(span, barLineOf(stored.alarm), 9);
        const int away = std::abs(bar.center().y() - place.y());
        if (place.y() < kAlarmsHeight && scale.shows(span) && place.x() >= bar.left() &&
            place.x() <= bar.right() && away < least) {
            least = away;
            nearest = &stored;
        }
    }
    return nearest;
}

QString StripMarks::tipAt(const TimeScale& scale, QPoint place) const {
    if (const StoredAlarm* stored = alarmAt(scale, place)) {
        return context_.format.headline(stored->alarm) + '\n' + context_.format.explanation(stored->alarm);
    }
    if (place.y() < kAlarmsHeight || place.y() >= height()) {
        return {};
    }
    if (context_.annotations.empty() || place.y() >= kAlarmsHeight + kRowHeight) {
        return tr("N normal, V ventricular, P paced, ? other");
    }
    constexpr int kMostLines = 6;
    const TimeSpan near{scale.timeAt(place.x() - 5), scale.timeAt(place.x() + 5)};
    QStringList lines;
    for (const Annotation& one : context_.annotations) {
        if (one.time <= near.to && one.time + one.duration >= near.from && lines.size() < kMostLines) {
            lines << context_.ruler().time(one.time, 3) + "  " + one.text;
        }
    }
    return lines.join('\n');
}

} // namespace pulseward
