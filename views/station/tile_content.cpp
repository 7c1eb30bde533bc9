#include "views/station/tile_content.h"

#include "devices/simulated_sensors.h"
#include "views/bedside/patient_words.h"
#include "views/widgets/theme.h"

namespace pulseward {
namespace {

/// Routine observations are at most this far apart. An older cuff reading says nothing about now.
constexpr Duration kOldestCuffShown = 4h;
/// A shorter time without a turn is of no interest.
constexpr Duration kLeastUnturnedShown = 10min;

QString numberOf(const Vitals& vitals, Vital vital, const Formatter& format) {
    const std::optional<double>& value = vitals[vital].value();
    return value ? format.number(quantityOf(vital), *value) : QString("--");
}

QString joined(QStringList parts, const QString& between = " · ") {
    parts.removeAll(QString());
    return parts.join(between);
}

/// In whole minutes, so that it does not flicker.
QString roughly(Duration time) {
    return time < 1min ? TileContent::tr("<1 min")
                       : Formatter::duration(std::chrono::floor<std::chrono::minutes>(time));
}

} // namespace

Origin originOf(const WardBed& bed) {
    return bed.details.origin == Origin::Live && anyIsSimulated(bed.state.sensors) ? Origin::Simulated
                                                                                   : bed.details.origin;
}

TileContent::TileContent(const WardBed& bed, std::span<const WardAlarm> alarms, const Formatter& format)
    : heading(headingOf(bed)), footer(footerOf(bed, format)) {
    const Vitals vitals = bed.silentFor ? Vitals{} : bed.state.vitals;
    const auto plain = [&](Vital vital) {
        return Number{Formatter::name(vital), numberOf(vitals, vital, format), theme::colourOf(vital)};
    };
    const bool byPulse = !vitals[Vital::HeartRate].value() && vitals[Vital::PulseRate].value();
    numbers = {plain(byPulse ? Vital::PulseRate : Vital::HeartRate), pressureOf(bed, format),
               plain(Vital::Spo2), plain(Vital::Resp)};

    for (const WardAlarm& alarm : alarms) {
        if (alarm.bed != bed.name) {
            continue;
        }
        heading.calling = heading.calling || alarm.signal.alarm.kind == AlarmKind::NurseCall;
        if (footer.alarm) {
            ++footer.moreAlarms;
        } else {
            footer.alarm.emplace(alarm, &bed, format);
            heading.score = footer.score;
            heading.scoreColour = footer.scoreColour;
        }
    }
    if (bed.silentFor && (!footer.alarm || footer.alarm->headline != AlarmLook::silence(*bed.silentFor))) {
        silence = AlarmLook::silence(*bed.silentFor);
    }
}

TileContent::Heading TileContent::headingOf(const WardBed& bed) {
    Heading result;
    result.bed = bed.name;
    const Patient patient = bed.details.patient.value_or(Patient{});
    result.name = patient.name.simplified();
    if (!bed.details.patient) {
        result.name = bed.details.session.isEmpty() ? tr("Patient unknown") : tr("Not admitted");
    } else if (result.name.isEmpty()) {
        result.name = tr("ID %1").arg(patient.id);
    }
    const QString& room = bed.details.place.room;
    QStringList details{room.isEmpty() ? room : tr("Room %1").arg(room), patient.clinician};
    for (const SensorStatus& sensor : bed.state.sensors) {
        details << (sensor.model.isEmpty() ? sensor.address : sensor.model);
    }
    result.details = joined(details).simplified();
    if (const Origin origin = originOf(bed); origin != Origin::Live) {
        result.origin = origin == Origin::Simulated ? tr("Simulated") : tr("Replayed");
        result.shortOrigin = origin == Origin::Simulated ? tr("SIM") : tr("REPLAY");
    }
    if (bed.silentFor) {
        result.postureIcon = "unknown";
        result.posture = tr("Posture, battery and signal unknown");
        return result;
    }
    if (const PostureWords body(bed.state.vitals.posture, bed.state.vitals.activity); body.known) {
        result.postureIcon = body.icon;
        result.posture = body.title;
    }
    result.gauges = SensorGauges(bed.state.sensors);
    result.paused = bed.state.signalState.pausedFor.has_value();
    return result;
}

TileContent::Number TileContent::pressureOf(const WardBed& bed, const Formatter& format) {
    Number dashes{tr("BP"), "--", theme::colourOf(Vital::Sys)};
    if (bed.silentFor) {
        return dashes;
    }
    const Vitals& vitals = bed.state.vitals;
    const auto both = [&](const QString& label, Vital sys, Vital dia) {
        return Number{label, numberOf(vitals, sys, format) + '/' + numberOf(vitals, dia, format),
                      theme::colourOf(sys)};
    };
    if (vitals[Vital::ArterialSys].value()) {
        return both(tr("Art"), Vital::ArterialSys, Vital::ArterialDia);
    }
    if (vitals[Vital::Sys].value()) {
        return both(tr("BP"), Vital::Sys, Vital::Dia);
    }
    const std::optional<CuffReading>& cuff = bed.state.lastCuff;
    if (!cuff || bed.state.now - cuff->time > kOldestCuffShown) {
        return dashes;
    }
    return {tr("Cuff %1").arg(roughly(bed.state.now - cuff->time)),
            format.number(Quantity::MmHg, cuff->sys.mmHg) + '/' +
                format.number(Quantity::MmHg, cuff->dia.mmHg),
            theme::kMutedText};
}

TileContent::Footer TileContent::footerOf(const WardBed& bed, const Formatter& format) {
    Footer result;
    if (bed.silentFor) {
        return result;
    }
    const BedState& state = bed.state;
    QStringList cautions;
    if (state.signalState.pausedFor) {
        cautions << tr("Audio paused %1").arg(AlarmLook::stopwatch(*state.signalState.pausedFor));
    }
    for (const Alarm& held : state.held) {
        cautions << format.headline(held);
    }
    result.caution = joined(cautions);

    const News2Words score(state.news2);
    result.score = (state.news2.complete ? tr("NEWS2 %1") : tr("NEWS2 %1 incomplete")).arg(score.number);
    if (!state.news2.complete && state.news2.total == 0) {
        result.score = tr("NEWS2 incomplete");
    }
    result.scoreColour = score.colour == theme::kText ? theme::kMutedText : score.colour;
    if (const std::optional<double>& celsius = state.vitals[Vital::Temp].value()) {
        result.remarks << format.measure(Quantity::Celsius, *celsius);
    }
    const Posture posture = state.vitals.posture;
    const bool lying = posture == Posture::Supine || posture == Posture::Prone || posture == Posture::Left ||
                       posture == Posture::Right;
    if (state.vitals.activity == Activity::Walking) {
        result.remarks << tr("walking");
    } else if (state.lastTurn && lying && state.now - *state.lastTurn >= kLeastUnturnedShown) {
        // The bed counts from the start of monitoring until the first turn, so this claims no turn.
        result.remarks << tr("no turn in %1").arg(roughly(state.now - *state.lastTurn));
    }
    return result;
}

QString TileContent::words() const {
    QStringList parts{heading.name, heading.origin, heading.details, silence};
    if (footer.alarm) {
        parts << footer.alarm->words();
    }
    if (footer.moreAlarms > 0) {
        parts << tr("+%1 more").arg(footer.moreAlarms) << (heading.calling ? tr("Nurse call") : QString());
    }
    for (const Number& number : numbers) {
        parts << number.label + ' ' + number.text;
    }
    parts << footer.caution << footer.score << footer.remarks << heading.posture << heading.gauges.words();
    return joined(parts, ", ");
}

} // namespace pulseward
