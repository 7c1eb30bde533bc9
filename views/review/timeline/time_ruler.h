#pragma once

#include "views/review/timeline/scales.h"

#include <QCoreApplication>
#include <QList>

namespace pulseward {

/// Names the moments of a stay: by the time of day as the monitor's clock had it, or else by the time
/// elapsed.
class TimeRuler {
    Q_DECLARE_TR_FUNCTIONS(TimeRuler)

public:
    static constexpr int kHeight = 20;

    struct Label {
        Instant time;
        QString text;
    };

    explicit TimeRuler(const StayClock& clock) : clock_(clock) {}

    /// At round times of day. Midnight is named by its date.
    QList<Label> ticks(const TimeScale& scale) const;
    /// Where the clock was set, or its offset from UTC changed.
    QList<Label> clockChanges(TimeSpan span) const;
    /// To the second, with `decimals` more digits.
    QString time(Instant time, int decimals = 0) const;
    /// With the date, and with the offset from UTC if the stay has more than one.
    QString dateAndTime(Instant time, int decimals = 0) const;
    /// Writes the labels in `row`, and rules `ruled` at them.
    void draw(QPainter& painter, const TimeScale& scale, const QRect& row, const QRect& ruled) const;

private:
    /// Since midnight, or since the beginning.
    Duration reading(Instant time) const;
    QString tickText(Instant time, Duration step) const;

    const StayClock& clock_;
};

} // namespace pulseward
