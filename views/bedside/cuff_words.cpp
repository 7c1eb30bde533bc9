#include "views/bedside/cuff_words.h"

namespace pulseward {

bool isCycling(const CuffStatus& cuff) {
    return cuff.phase != CuffPhase::Absent && cuff.phase != CuffPhase::Resting;
}

bool isLive(const Bed& bed) {
    return !bed.isPaused() && bed.isCurrent();
}

QString CuffWords::phase(const CuffStatus& cuff) {
    switch (cuff.phase) {
    case CuffPhase::Inflating:
        return tr("Inflating");
    case CuffPhase::Bleeding:
        return tr("Deflating");
    case CuffPhase::Venting:
        return tr("Venting");
    default:
        return {};
    }
}

QString CuffWords::pressure(const CuffStatus& cuff, const Formatter& format) {
    return cuff.pressure ? format.number(Quantity::MmHg, std::max(0.0, cuff.pressure->mmHg)) : QString("--");
}

QString CuffWords::outlook() const {
    const CuffStatus& cuff = bed_.status().cuff;
    QString when;
    if (bed_.hasEnded()) {
        when = tr("Monitoring has stopped");
    } else if (isCycling(cuff)) {
        when = tr("%1, %2 %3").arg(phase(cuff), pressure(cuff, format_), format_.unit(Quantity::MmHg));
    } else if (cuff.canCommand && !cuff.automatic) {
        return tr("Automatic cycles are off until you touch Start cuff");
    } else if (cuff.nextDue && *cuff.nextDue > bed_.now()) {
        const Duration wait = *cuff.nextDue - bed_.now();
        when = (cuff.automatic ? tr("Next cycle in %1") : tr("Next reading due in %1"))
                   .arg(Formatter::duration(
                       wait < 2min ? wait : Duration(std::chrono::round<std::chrono::minutes>(wait))));
    } else if (cuff.nextDue) {
        when = tr("A reading is due now");
    } else {
        when = tr("No reading is scheduled");
    }
    return cuff.why ? tr("%1 · %2").arg(when, format_.phrase(*cuff.why)) : when;
}

QString CuffWords::numbers(const CuffReading& reading, const Formatter& format) {
    return format.number(Quantity::MmHg, reading.sys.mmHg) + '/' +
           format.number(Quantity::MmHg, reading.dia.mmHg);
}

QString CuffWords::age(Instant time) const {
    if (!isLive(bed_)) {
        // Signal time stands still, and "just now" would stand with it.
        return tr("at %1").arg(Formatter::timeOfDay(bed_.wallTime(time)));
    }
    return ago(bed_.now() - time);
}

QString CuffWords::ago(Duration age) {
    return age < 1min ? tr("just now")
                      : tr("%1 ago").arg(Formatter::duration(std::chrono::floor<std::chrono::minutes>(age)));
}

QString CuffWords::result(const CuffReading& reading, const Formatter& format) {
    return reading.map
               ? tr("%1 (%2)").arg(numbers(reading, format), format.number(Quantity::MmHg, reading.map->mmHg))
               : numbers(reading, format);
}

QString CuffWords::summary(const CuffCycle& cycle) const {
    return QStringList{Formatter::timeOfDay(bed_.wallTime(cycle.end)),
                       cycle.reading ? result(*cycle.reading, format_) : tr("No reading"), name(cycle.kind)}
        .join(" · ");
}

QString CuffWords::summary(const CuffReading& reading) const {
    return QStringList{Formatter::timeOfDay(bed_.wallTime(reading.time)), result(reading, format_),
                       reading.method == CuffMethod::Typed ? tr("Typed in") : tr("Another device")}
        .join(" · ");
}

QString CuffWords::facts(const CuffCycle& cycle, const Formatter& format) {
    QStringList parts;
    if (cycle.reading) {
        parts << tr("confidence %1 %").arg(qRound(100 * cycle.confidence));
    }
    parts << tr("%1, up to %2")
                 .arg(Formatter::duration(cycle.end - cycle.start),
                      format.measure(Quantity::MmHg, cycle.peak.mmHg));
    if (cycle.note) {
        parts << format.phrase(*cycle.note);
    }
    return parts.join(" · ");
}

QString CuffWords::slope(const SlopeEvidence& slope, const Formatter& format) {
    return tr("%L1 ± %L2 %3/ms")
        .arg(format.toShown(Quantity::MmHg, slope.mmHgPerMs), 0, 'f', 2)
        .arg(format.toShown(Quantity::MmHg, slope.sd), 0, 'f', 2)
        .arg(format.unit(Quantity::MmHg));
}

QString CuffWords::name(CycleKind kind) {
    switch (kind) {
    case CycleKind::Intermediate:
        return tr("Intermediate cycle");
    case CycleKind::Deflation:
        return tr("Deflation cycle");
    case CycleKind::Full:
        break;
    }
    return tr("Full cycle");
}

} // namespace pulseward
