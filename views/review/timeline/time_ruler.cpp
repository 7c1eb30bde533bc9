#include "views/review/timeline/time_ruler.h"

#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kLeastTickPixels = 84;
/// A smaller step of the clock only corrects its drift.
constexpr Duration kLeastClockChange = 5s;
/// So that rounding cannot name a tick after the moment before it.
constexpr Duration kNudge = 1ms;

Duration stepOfAtLeast(Duration least) {
    for (const Duration step :
         std::initializer_list<Duration>{20ms, 40ms, 100ms, 200ms, 1s,    2s, 5s, 10s, 15s, 30s, 1min,
                                         2min, 5min, 10min, 15min, 30min, 1h, 2h, 3h,  6h,  12h}) {
        if (step >= least) {
            return step;
        }
    }
    return 24h * std::ceil(least / 24h);
}

QString dateOf(const QDateTime& wall) {
    return QLocale().toString(wall.date(), TimeRuler::tr("ddd d MMM"));
}

QString offsetOf(const QDateTime& wall) {
    const int offset = wall.offsetFromUtc();
    return (offset < 0 ? "UTC−" : "UTC+") + QTime(0, 0).addSecs(std::abs(offset)).toString("HH:mm");
}

} // namespace

Duration TimeRuler::reading(Instant time) const {
    const QDateTime wall = clock_.wallTime(time);
    return wall.isValid() ? Duration(1ms * wall.time().msecsSinceStartOfDay()) : time.time_since_epoch();
}

QString TimeRuler::time(Instant time, int decimals) const {
    const qint64 ms = std::max(0LL, std::llround(milliseconds(reading(time))));
    const int hourDigits = clock_.wallTime(time).isValid() ? 2 : 1;
    const QChar zero('0');
    const QString whole = QString("%1:%2:%3")
                              .arg(ms / 3'600'000, hourDigits, 10, zero)
                              .arg(ms / 60'000 % 60, 2, 10, zero)
                              .arg(ms / 1000 % 60, 2, 10, zero);
    const QString fraction = QString("%1").arg(ms % 1000, 3, 10, zero).left(decimals);
    return decimals > 0 ? whole + QLocale().decimalPoint() + fraction : whole;
}

QString TimeRuler::dateAndTime(Instant time, int decimals) const {
    const QDateTime wall = clock_.wallTime(time);
    if (!wall.isValid()) {
        return this->time(time, decimals);
    }
    const bool offsetChanges = std::ranges::any_of(clock_.marks(), [&](const auto& mark) {
        return mark.second.isValid() && mark.second.offsetFromUtc() != wall.offsetFromUtc();
    });
    return dateOf(wall) + ' ' + this->time(time, decimals) + (offsetChanges ? ' ' + offsetOf(wall) : "");
}

QString TimeRuler::tickText(Instant time, Duration step) const {
    const QDateTime wall = clock_.wallTime(time);
    if (wall.isValid() && reading(time) < 10 * kNudge) {
        return dateOf(wall);
    }
    if (wall.isValid() && step >= 1min) {
        return Formatter::timeOfDay(wall);
    }
    return this->time(time, step >= 1s ? 0 : (step >= 100ms ? 1 : 2));
}

QList<TimeRuler::Label> TimeRuler::ticks(const TimeScale& scale) const {
    const Duration step = stepOfAtLeast(kLeastTickPixels * scale.perPixel());
    const Duration round = std::min<Duration>(step, 24h);
    QList<Label> ticks;
    // The clock runs evenly from one of its marks to the next.
    for (Instant from = scale.span.from; from < scale.span.to;) {
        const auto next = clock_.marks().upper_bound(from);
        const Instant to =
            next == clock_.marks().end() ? scale.span.to : std::min(scale.span.to, next->first);
        const Duration shown = reading(from);
        // A correction of drift may have stepped over a round time.
        const Duration slack = from == scale.span.from ? kNudge : std::min(kLeastClockChange, step / 50);
        for (Instant time = from + std::ceil((shown - slack) / round) * round - shown; time < to - kNudge;
             time += step) {
            if (ticks.isEmpty() || time - ticks.back().time > step / 2) {
                ticks.append({time, tickText(std::max(time, from) + 2 * kNudge, step)});
            }
        }
        from = to;
    }
    return ticks;
}

QList<TimeRuler::Label> TimeRuler::clockChanges(TimeSpan span) const {
    QList<Label> changes;
    const auto& marks = clock_.marks();
    for (auto mark = marks.lower_bound(span.from); mark != marks.end() && mark->first <= span.to; ++mark) {
        if (mark == marks.begin() || !mark->second.isValid() || !std::prev(mark)->second.isValid()) {
            continue;
        }
        const auto& [timeBefore, wallBefore] = *std::prev(mark);
        const Duration set = 1ms * wallBefore.msecsTo(mark->second) - (mark->first - timeBefore);
        const Duration shift = 1s * (mark->second.offsetFromUtc() - wallBefore.offsetFromUtc());
        if (std::chrono::abs(set) >= kLeastClockChange) {
            changes.append({mark->first, (set < 0s ? tr("Clock set back %1") : tr("Clock set forward %1"))
                                             .arg(Formatter::duration(std::chrono::abs(set)))});
        } else if (shift != 0s) {
            changes.append({mark->first, (shift < 0s ? tr("Clocks back %1") : tr("Clocks forward %1"))
                                             .arg(Formatter::duration(std::chrono::abs(shift)))});
        }
    }
    return changes;
}

void TimeRuler::draw(QPainter& painter, const TimeScale& scale, const QRect& row, const QRect& ruled) const {
    painter.setFont(theme::font(11));
    const QDateTime wall = clock_.wallTime(scale.span.from);
    painter.setPen(theme::kMutedText);
    drawLine(painter, {8, row.top(), scale.left - 16, row.height()}, Qt::AlignLeft,
             wall.isValid() ? QLocale().toString(wall.date(), tr("ddd d MMM yyyy")) : tr("Time elapsed"));

    QList<QRect> taken;
    const auto write = [&](const Label& label, const QColor& colour) {
        const int width = painter.fontMetrics().horizontalAdvance(label.text) + 8;
        const int left = std::min(qRound(scale.x(label.time)) - width / 2, scale.right() + 8 - width);
        const QRect box(std::max(left, scale.left - 30), row.top(), width, row.height());
        if (std::ranges::none_of(taken, [&](const QRect& other) { return other.intersects(box); })) {
            painter.setPen(colour);
            drawLine(painter, box, Qt::AlignHCenter, label.text);
            taken.append(box);
        }
    };
    for (const Label& change : clockChanges(scale.span)) {
        const int x = qRound(scale.x(change.time));
        painter.setPen(QPen(theme::kMutedText, 1, Qt::DotLine));
        painter.drawLine(x, ruled.top(), x, row.top() + 2);
        write(change, theme::kText);
    }
    for (const Label& tick : ticks(scale)) {
        const int x = qRound(scale.x(tick.time));
        const bool isDate = !tick.text.contains(':');
        painter.fillRect(x, ruled.top(), 1, ruled.height(), isDate ? theme::kButton : theme::kPanel);
        painter.fillRect(x, row.top(), 1, 3, theme::kDisabledText);
        write(tick, isDate ? theme::kText : theme::kMutedText);
    }
}

} // namespace pulseward
