#include "views/review/stay_words.h"

#include "views/review/timeline/time_ruler.h"
#include "views/widgets/formatter.h"

#include <QLocale>

#include <algorithm>

namespace pulseward {

QString StayWords::title() const {
    if (stay_.patient) {
        return stay_.patient->name.isEmpty() ? stay_.patient->id : stay_.patient->name;
    }
    return stay_.origin == Origin::Live || stay_.sourceName.isEmpty()
               ? tr("Unnamed stay")
               : tr("Unnamed · %1").arg(stay_.sourceName);
}

QString StayWords::origin() const {
    if (stay_.origin == Origin::Live) {
        return {};
    }
    return stay_.origin == Origin::Simulated ? tr("Simulated") : tr("Replayed");
}

QString StayWords::dateAndTime(const QDateTime& time) {
    return QLocale().toString(time, tr("d MMM yyyy HH:mm"));
}

QString StayWords::began() const {
    const QDateTime start = stay_.clock.wallTime(Instant());
    return start.isValid() ? dateAndTime(start) : tr("Undated");
}

QString StayWords::summary() const {
    QStringList parts;
    if (const auto& patient = stay_.patient) {
        parts << tr("ID %1").arg(patient->id);
        if (patient->birthDate.isValid()) {
            parts << tr("born %1").arg(QLocale().toString(patient->birthDate, tr("d MMM yyyy")));
        }
    }
    const QDateTime start = stay_.clock.wallTime(Instant());
    const QDateTime end = stay_.clock.wallTime(Instant(stay_.length));
    parts << (start.isValid()
                  ? tr("%1 – %2").arg(began(), end.date() == start.date() ? Formatter::timeOfDay(end)
                                                                          : dateAndTime(end))
                  : began())
          << Formatter::duration(stay_.length);
    if (!stay_.closed.isValid()) {
        parts << tr("still open");
    }
    if (stay_.patient && !stay_.patient->clinician.isEmpty()) {
        parts << tr("clinician %1").arg(stay_.patient->clinician);
    }
    return parts.join(" · ");
}

QString StayWords::moment(Instant time) const {
    const StayClock& clock = stay_.clock;
    const QDateTime start = clock.wallTime(Instant());
    const bool oneDay =
        clock.wallTime(Instant(stay_.length)).date() == start.date() &&
        std::ranges::all_of(clock.marks(), [&](const auto& mark) {
            return mark.second.date() == start.date() && mark.second.offsetFromUtc() == start.offsetFromUtc();
        });
    return oneDay ? TimeRuler(clock).time(time) : TimeRuler(clock).dateAndTime(time);
}

} // namespace pulseward
