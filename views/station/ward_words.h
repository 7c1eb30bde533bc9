#pragma once

#include "models/ward/ward_bed.h"
#include "views/widgets/formatter.h"

#include <QColor>

namespace pulseward {

/// How the station words and colours an alarm, wherever it shows it.
struct AlarmLook {
    Q_DECLARE_TR_FUNCTIONS(AlarmLook)

public:
    AlarmLook() = default;
    /// `bed` is the alarm's, if it has one.
    AlarmLook(const WardAlarm& alarm, const WardBed* bed, const Formatter& format);

    /// Such as "Bed 3". No name means the station itself.
    static QString placeOf(const QString& bed);
    /// Such as "2:10" or "1:02:10".
    static QString stopwatch(Duration time);
    /// Such as "No data for 12 s".
    static QString silence(Duration time);

    /// Such as "!!". A call has none.
    QString marks;
    /// With its value and limit.
    QString headline;
    /// For where the headline does not fit.
    QString title;
    /// Empty if the headline tells it.
    QString age;
    /// A call is white, so that it is not taken for a vital sign's alarm.
    QColor colour;
    /// Of text on that colour.
    QColor ink;
    bool acknowledged = false;

    /// All of it, for a screen reader.
    QString words() const;
    /// The marks and as much of the rest as fits, after `place` if there is one.
    QString fitting(const QFont& font, int width, const QString& place = {}) const;

    bool operator==(const AlarmLook&) const = default;
};

} // namespace pulseward
