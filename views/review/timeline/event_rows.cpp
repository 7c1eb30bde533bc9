#include "views/review/timeline/event_rows.h"

#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>
#include <map>

namespace pulseward {
namespace {

constexpr int kLineHeight = 7;
constexpr int kLeastMarkWidth = 4;
constexpr int kNoteWidth = 9;
/// How many pixels a click may miss a mark by.
constexpr int kReach = 6;
constexpr int kMostTipLines = 6;

int distance(const QRect& box, QPoint place) {
    return std::max({0, box.left() - place.x(), place.x() - box.right()}) +
           std::max({0, box.top() - place.y(), place.y() - box.bottom()});
}

} // namespace

QList<EventRows::Row> EventRows::rows() const {
    QList rows{Row::Sounded};
    if (context_.review.supposedAlarms()) {
        rows << Row::Supposed;
    }
    if (std::ranges::any_of(context_.alarms,
                            [](const StoredAlarm& one) { return one.alarm.outcome == Outcome::Held; })) {
        rows << Row::Held;
    }
    if (!context_.notes.empty()) {
        rows << Row::Notes;
    }
    return rows;
}

int EventRows::heightOf(Row row) {
    return row == Row::Sounded || row == Row::Supposed ? 3 * kLineHeight + 3 : 15;
}

QString EventRows::nameOf(Row row) {
    switch (row) {
    case Row::Sounded:
        return tr("Alarms");
    case Row::Held:
        return tr("Held");
    case Row::Supposed:
        return tr("What if");
    case Row::Notes:
        break;
    }
    return tr("Notes");
}

int EventRows::height() const {
    int height = 0;
    for (const Row row : rows()) {
        height += heightOf(row);
    }
    return height;
}

const Alarm& EventRows::alarmOf(const Mark& mark) const {
    return mark.row == Row::Supposed ? context_.review.supposedAlarms()->at(mark.index)
                                     : context_.alarms.at(mark.index).alarm;
}

bool EventRows::isChosen(const Mark& mark) const {
    const auto& chosen = context_.review.chosenAlarm();
    return chosen && (mark.row == Row::Sounded || mark.row == Row::Held) &&
           alarmOf(mark).id == chosen->alarm.id;
}

void EventRows::addMarks(Row row, const TimeScale& scale, const QRect& box) {
    const QRect middle(box.left(), box.top() + 3, box.width(), box.height() - 7);
    if (row == Row::Notes) {
        for (std::size_t i = 0; i < context_.notes.size(); ++i) {
            if (const TimeSpan moment{context_.notes[i].time, context_.notes[i].time}; scale.shows(moment)) {
                marks_.push_back({row, i, scale.box(moment, middle, kNoteWidth)});
            }
        }
        return;
    }
    const std::size_t count =
        row == Row::Supposed ? context_.review.supposedAlarms()->size() : context_.alarms.size();
    for (std::size_t i = 0; i < count; ++i) {
        const Alarm& alarm = alarmOf({row, i, {}});
        if ((alarm.outcome == Outcome::Held) == (row == Row::Held) && scale.shows(context_.spanOf(alarm))) {
            const int below = static_cast<int>(Priority::High) - static_cast<int>(alarm.priority);
            const QRect line(box.left(), box.top() + 1 + below * kLineHeight, box.width(), kLineHeight - 1);
            marks_.push_back(
                {row, i,
                 scale.box(context_.spanOf(alarm), row == Row::Held ? middle : line, kLeastMarkWidth)});
        }
    }
}

void EventRows::draw(QPainter& painter, const TimeScale& scale, int top) {
    marks_.clear();
    for (const Row row : rows()) {
        const QRect box(scale.left, top, scale.width, heightOf(row));
        const std::size_t before = marks_.size();
        addMarks(row, scale, box);
        drawRowName(painter, box, nameOf(row), {}, theme::kMutedText);
        drawRowValue(painter, box, QString::number(marks_.size() - before), theme::kMutedText);
        painter.fillRect(8, box.bottom(), scale.right() - 8, 1, theme::kRule);
        top += box.height();
    }
    painter.save();
    std::map<int, int> lastStartOnLine;
    for (const Mark& mark : marks_) {
        if (mark.row == Row::Held) {
            painter.setPen(theme::kMutedText);
            painter.drawRect(mark.box.adjusted(0, 0, -1, -1));
        } else if (mark.row == Row::Notes) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme::kText);
            painter.drawEllipse(QRectF(mark.box).center(), 3.5, 3.5);
        } else {
            painter.fillRect(mark.box, theme::colourOf(alarmOf(mark).priority));
            // A notch parts it from one that it overlaps, where that leaves enough of the other.
            if (mark.box.left() - std::exchange(lastStartOnLine[mark.box.top()], mark.box.left()) >
                kLeastMarkWidth) {
                painter.fillRect(mark.box.left() - 1, mark.box.top(), 1, mark.box.height(),
                                 theme::kBackground);
            }
        }
    }
    painter.restore();
}

void EventRows::drawChoice(QPainter& painter) const {
    const auto chosen = std::ranges::find_if(marks_, [this](const Mark& mark) { return isChosen(mark); });
    if (chosen != marks_.end()) {
        painter.setPen(Qt::white);
        painter.drawRect(chosen->box.adjusted(-2, -2, 1, 1));
    }
}

std::vector<EventRows::Mark> EventRows::marksAt(QPoint place) const {
    std::vector<Mark> nearest;
    int least = kReach;
    for (const Mark& mark : marks_) {
        if (const int away = distance(mark.box, place); away <= least) {
            if (std::exchange(least, away) > away) {
                nearest.clear();
            }
            nearest.push_back(mark);
        }
    }
    return nearest;
}

bool EventRows::click(QPoint place) {
    const std::vector<Mark> marks = marksAt(place);
    if (marks.empty()) {
        return false;
    }
    const auto chosen = std::ranges::find_if(marks, [this](const Mark& mark) { return isChosen(mark); });
    const Mark& mark = marks.end() - chosen > 1 ? *std::next(chosen) : marks.front();
    if (mark.row == Row::Notes) {
        context_.review.goTo(context_.notes.at(mark.index).time);
    } else if (mark.row == Row::Supposed) {
        context_.review.goTo(alarmOf(mark).start);
    } else {
        context_.review.chooseAlarm(context_.alarms.at(mark.index));
    }
    return true;
}

QString EventRows::tipAt(QPoint place) const {
    QStringList lines;
    for (const Mark& mark : marksAt(place)) {
        if (mark.row == Row::Notes) {
            const Note& note = context_.notes.at(mark.index);
            lines << context_.ruler().time(note.time) + "  " + note.text;
        } else {
            lines << context_.ruler().time(alarmOf(mark).start) + "  " +
                         context_.format.headline(alarmOf(mark));
        }
    }
    if (const qsizetype more = lines.size() - kMostTipLines; more > 1) {
        lines.resize(kMostTipLines);
        lines << tr("and %1 more").arg(more);
    }
    return lines.join('\n');
}

} // namespace pulseward
