#pragma once

#include "views/review/timeline/context.h"

namespace pulseward {

/// What is written above the waveforms: alarms, beats and the recording's own annotations.
class StripMarks {
    Q_DECLARE_TR_FUNCTIONS(StripMarks)

public:
    explicit StripMarks(const TimelineContext& context) : context_(context) {}

    int height() const;
    /// Its rows are at the top of the pane. The chosen alarm's moments are ruled down to `bottom`.
    void draw(QPainter& painter, const TimeScale& scale, int bottom) const;
    /// The alarm whose bar is there.
    const StoredAlarm* alarmAt(const TimeScale& scale, QPoint place) const;
    QString tipAt(const TimeScale& scale, QPoint place) const;

private:
    bool hasBeats() const;
    void drawAlarms(QPainter& painter, const TimeScale& scale) const;
    void drawChosen(QPainter& painter, const TimeScale& scale, const Alarm& alarm, int bottom) const;
    void drawBeats(QPainter& painter, const TimeScale& scale, const QRect& row) const;
    void drawAnnotations(QPainter& painter, const TimeScale& scale, const QRect& row) const;

    const TimelineContext& context_;
};

} // namespace pulseward
