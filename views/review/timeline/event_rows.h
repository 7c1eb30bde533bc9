#pragma once

#include "views/review/timeline/context.h"

namespace pulseward {

/// The marks of alarms, holds, "what if" alarms and notes. Each priority has a line of its own and each mark
/// a least width, so that none hides another of a different kind, however long the span.
class EventRows {
    Q_DECLARE_TR_FUNCTIONS(EventRows)

public:
    explicit EventRows(TimelineContext& context) : context_(context) {}

    int height() const;
    void draw(QPainter& painter, const TimeScale& scale, int top);
    /// The lists have changed, and the marks no longer point into them.
    void forget() { marks_.clear(); }
    /// Points out the chosen alarm.
    void drawChoice(QPainter& painter) const;
    /// Goes to the mark there, or to the next of several that lie together. Returns whether there is one.
    bool click(QPoint place);
    QString tipAt(QPoint place) const;

private:
    enum class Row { Sounded, Held, Supposed, Notes };

    struct Mark {
        Row row;
        /// Its place in the list of its kind.
        std::size_t index;
        QRect box;
    };

    QList<Row> rows() const;
    static int heightOf(Row row);
    static QString nameOf(Row row);
    void addMarks(Row row, const TimeScale& scale, const QRect& box);
    /// Those that are nearest, if any is near.
    std::vector<Mark> marksAt(QPoint place) const;
    const Alarm& alarmOf(const Mark& mark) const;
    bool isChosen(const Mark& mark) const;

    TimelineContext& context_;
    std::vector<Mark> marks_;
};

} // namespace pulseward
