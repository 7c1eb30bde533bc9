#include "views/station/ward_words.h"

#include "views/widgets/theme.h"

#include <QFontMetrics>

#include <algorithm>

namespace pulseward {

AlarmLook::AlarmLook(const WardAlarm& alarm, const WardBed* bed, const Formatter& format)
    : marks(Formatter::marks(alarm.signal.alarm.priority)), headline(format.headline(alarm.signal.alarm)),
      title(Formatter::title(alarm.signal.alarm.kind)), age(stopwatch(alarm.age)),
      colour(theme::colourOf(alarm.signal.alarm.priority)), ink(theme::inkOn(alarm.signal.alarm.priority)),
      acknowledged(alarm.signal.acknowledged) {
    const AlarmKind kind = alarm.signal.alarm.kind;
    if (kind == AlarmKind::NurseCall) {
        marks.clear();
        headline = tr("Calling the nurse");
        colour = theme::kText;
        ink = theme::kBackground;
    } else if (kind == AlarmKind::WardLinkLost && bed != nullptr && bed->silentFor) {
        headline = silence(*bed->silentFor);
        title = tr("No data");
        age.clear();
    } else if (alarm.signal.latched) {
        // The word comes first where the end may be cut off.
        headline = tr("%1 (ended)").arg(headline);
        title = tr("Ended: %1").arg(title);
    }
}

QString AlarmLook::placeOf(const QString& bed) {
    if (bed.isEmpty()) {
        return tr("Station");
    }
    return bed.startsWith(tr("Bed"), Qt::CaseInsensitive) ? bed : tr("Bed %1").arg(bed);
}

QString AlarmLook::stopwatch(Duration time) {
    constexpr qint64 kMinute = 60;
    constexpr qint64 kHour = 60 * kMinute;
    const qint64 whole = std::max<qint64>(0, qRound64(seconds(time)));
    const auto twoDigits = [](qint64 number) { return QString::number(number).rightJustified(2, '0'); };
    const QString front = whole < kHour
                              ? QString::number(whole / kMinute)
                              : QString::number(whole / kHour) + ':' + twoDigits(whole % kHour / kMinute);
    return front + ':' + twoDigits(whole % kMinute);
}

QString AlarmLook::silence(Duration time) {
    return tr("No data for %1").arg(Formatter::duration(time));
}

QString AlarmLook::words() const {
    QStringList parts{(marks + ' ' + headline).trimmed(), age, acknowledged ? tr("acknowledged") : QString()};
    parts.removeAll(QString());
    return parts.join(", ");
}

QString AlarmLook::fitting(const QFont& font, int width, const QString& place) const {
    const QString front = (marks.isEmpty() ? marks : marks + ' ') + (place.isEmpty() ? place : place + "   ");
    return front + (QFontMetrics(font).horizontalAdvance(front + headline) <= width ? headline : title);
}

} // namespace pulseward
