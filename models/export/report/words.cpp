#include "models/export/report/words.h"

#include <algorithm>

namespace pulseward::report {
namespace {

struct VitalWords {
    const char* name;
    const char* shortName;
    const char* unit;
};

VitalWords wordsFor(Vital vital) {
    constexpr std::array<VitalWords, kAllVitals.size()> kWords{{
        {"Heart rate", "HR", "/min"},
        {"Pulse", "Pulse", "/min"},
        {"SpO2", "SpO2", "%"},
        {"Respiration", "Resp", "/min"},
        {"Temperature", "Temp", "°C"},
        {"Continuous systolic", "SYS", "mmHg"},
        {"Continuous diastolic", "DIA", "mmHg"},
        {"Continuous mean", "MAP", "mmHg"},
        {"Arterial systolic", "Art SYS", "mmHg"},
        {"Arterial diastolic", "Art DIA", "mmHg"},
        {"Arterial mean", "Art MAP", "mmHg"},
    }};
    return kWords.at(static_cast<std::size_t>(vital));
}

QString sinceStart(Instant time) {
    const auto whole = static_cast<qint64>(seconds(time));
    return QString::asprintf("%lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60);
}

QString offsetOf(const QDateTime& wall) {
    const int minutes = std::abs(wall.offsetFromUtc()) / 60;
    return QString::asprintf("%c%02d:%02d", wall.offsetFromUtc() < 0 ? '-' : '+', minutes / 60, minutes % 60);
}

QString formatted(const StayExport& job, Instant time, const char* format, bool withOffset) {
    const QDateTime wall = job.stay.info().clock.wallTime(time);
    if (!wall.isValid()) {
        return sinceStart(time);
    }
    return wall.toString(format) + (withOffset ? ' ' + offsetOf(wall) : QString());
}

} // namespace

QString nameWithUnit(Vital vital) {
    return QString("%1 (%2)").arg(wordsFor(vital).name, wordsFor(vital).unit);
}

QString shortName(Vital vital) {
    return wordsFor(vital).shortName;
}

QString number(Vital vital, std::optional<double> value) {
    return value ? QString::number(*value, 'f', vital == Vital::Temp ? 1 : 0) : kDash.toString();
}

QString lengthOf(Duration duration) {
    const qint64 whole = std::llround(seconds(duration));
    if (whole >= 3600) {
        return QString("%1 h %2 min").arg(whole / 3600).arg(whole / 60 % 60).remove(" 0 min");
    }
    return whole >= 60 ? QString("%1 min %2 s").arg(whole / 60).arg(whole % 60).remove(" 0 s")
                       : QString("%1 s").arg(whole);
}

QString english(const Phrase& phrase) {
    return QString::fromStdString(inEnglish(phrase));
}

QString headline(const Alarm& alarm) {
    const QString title = english({titleOf(alarm.kind)});
    return alarm.outcome == Outcome::Held
               ? title + ", held"
               : QString("%1, %2 priority").arg(title, std::string(nameOf(alarm.priority)).c_str());
}

QString describe(Vital vital, const VitalLimits& limits) {
    const auto tier = [&](double LimitPair::*which, Duration delay) {
        QStringList sides;
        if (limits.low) {
            sides << "below " + number(vital, *limits.low.*which);
        }
        if (limits.high) {
            sides << "above " + number(vital, *limits.high.*which);
        }
        return sides.join(" or ") + " for " + lengthOf(delay);
    };
    if (!limits.low && !limits.high) {
        return "off";
    }
    return tier(&LimitPair::inner, limits.innerDelay) + "; " + tier(&LimitPair::outer, limits.outerDelay);
}

QString fullTime(const StayExport& job, Instant time) {
    return formatted(job, time, "yyyy-MM-dd HH:mm:ss", true);
}

QString dayAndTime(const StayExport& job, Instant time) {
    const StayClock& clock = job.stay.info().clock;
    const int first = clock.wallTime(job.span.from).offsetFromUtc();
    const bool changes = std::ranges::any_of(clock.marks(), [&](const auto& mark) {
        return job.span.contains(mark.first) && mark.second.offsetFromUtc() != first;
    });
    return formatted(job, time, "d MMM HH:mm:ss", changes);
}

QString timeOfDay(const StayExport& job, Instant time) {
    return formatted(job, time, "HH:mm:ss", false);
}

} // namespace pulseward::report
