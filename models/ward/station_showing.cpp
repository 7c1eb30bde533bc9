// The part of FollowedBed that says what is to be shown and sounded.

#include "models/ward/station_bed.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Leaves only what stays true while nothing is heard.
void blank(BedState& state) {
    Vitals dashes;
    dashes.time = state.vitals.time;
    for (const Vital vital : kAllVitals) {
        dashes[vital] =
            state.vitals[vital].absence() == Absence::NoSensor ? Absence::NoSensor : Absence::NoSignal;
    }
    state.vitals = dashes;
    state.news2 = {};
    state.cuff = {.phase = state.cuff.phase == CuffPhase::Absent ? CuffPhase::Absent : CuffPhase::Resting};
    state.lastCuff.reset();
    state.lastTurn.reset();
    state.held.clear();
    for (SensorStatus& sensor : state.sensors) {
        sensor = {.address = sensor.address, .model = sensor.model, .intermittent = sensor.intermittent};
    }
}

/// An alarm that is shown apart from its bed has no tile to say whose it is.
WardAlarm namingPatient(WardAlarm alarm, const QString& id, const QString& name, const Text& pattern) {
    if (const QString& patient = name.isEmpty() ? id : name; !patient.isEmpty()) {
        Phrase& reason = alarm.signal.alarm.reason;
        alarm.namelessReason = reason;
        reason.pattern = pattern;
        reason.arguments.emplace_back(patient.toStdString());
    }
    return alarm;
}

} // namespace

bool FollowedBed::isDrawable(const wire::Wave& wave) const {
    return heard_ && hasDetails() && wave.session == details_.session && wave.revision == details_.revision &&
           std::ranges::all_of(wave.blocks, [this](const SampleBlock& block) {
               return block.channel < details_.channels.size();
           });
}

WardBed FollowedBed::view(Instant now) const {
    WardBed bed{.name = known_.name,
                .details =
                    hasDetails() ? details_ : BedDetails{.session = known_.state.session, .limits = {}},
                .state = known_.state};
    SignalState& signalState = bed.state.signalState;
    if (!heard_) {
        bed.silentFor = now - lastHeard_;
        blank(bed.state);
        signalState.pausedFor.reset();
    }
    AlarmRoll roll;
    addAlarms(roll, now);
    signalState.signalled.clear();
    signalState.audible.reset();
    for (const WardAlarm& alarm : roll.alarms) {
        if (!alarm.bed.isEmpty()) {
            signalState.signalled.push_back(alarm.signal);
        }
    }
    for (const WardAlarm& alarm : roll.audible) {
        if (!alarm.bed.isEmpty()) {
            signalState.audible = std::max(signalState.audible, std::optional(alarm.signal.alarm.priority));
        }
    }
    std::ranges::stable_sort(signalState.signalled, std::greater(),
                             [](const AlarmSignal& signal) { return signal.alarm.priority; });
    return bed;
}

void FollowedBed::addAlarms(AlarmRoll& roll, Instant now) const {
    const QString& session = known_.state.session;
    for (const PostedAlarm& alarm : alarms_) {
        roll.add({known_.name, session, alarm.shown(), now - alarm.since, alarm.escalatedTo},
                 heard_ && known_.state.signalState.pausedFor);
    }
    for (const auto* fault : {&linkFault_, &journalFault_, &nameFault_}) {
        if (const auto& alarm = *fault) {
            roll.add({known_.name, session, alarm->shown(), now - alarm->since, alarm->escalatedTo}, false);
        }
    }
    for (std::size_t index = 0; index < missed_.size(); ++index) {
        WardAlarm alarm{{}, {}, missedSignal(index), now - missed_[index].since, missed_[index].escalatedTo};
        if (isOfDeparted(index)) {
            const WardEvent& missed = known_.missed[index];
            alarm = namingPatient(std::move(alarm), missed.patientId, missed.patientName,
                                  PULSEWARD_TEXT("Ended unseen at %1 in bed %2, for an earlier patient: %3"));
        } else {
            alarm.bed = known_.name;
            alarm.session = session;
        }
        roll.add(std::move(alarm), false);
    }
    for (const auto& [itsSession, other] : namesakes_) {
        const Patient patient = other.details.patient.value_or(Patient());
        for (const PostedAlarm& alarm : other.alarms) {
            roll.add(namingPatient({{}, itsSession, alarm.shown(), now - alarm.since, alarm.escalatedTo},
                                   patient.id, patient.name,
                                   PULSEWARD_TEXT(
                                       "At another monitor that calls itself bed %1. Room: %2. Patient: %3")),
                     other.paused);
        }
    }
}

} // namespace pulseward
