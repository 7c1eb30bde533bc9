// The part of FollowedBed that deals with other monitors of the same name. Their numbers are never shown, as
// that would mix up two patients. Their alarms are shown apart from the bed, as the station's own.

#include "models/ward/station_bed.h"

#include <algorithm>

namespace pulseward {

void FollowedBed::hearNamesake(const BedState& state, Instant now) {
    setFault(nameFault_, Phrase{PULSEWARD_TEXT("Two monitors use this bed's name, and only one is shown")},
             now);
    Namesake& other = namesakes_[state.session];
    lastNamesake_ = other.lastHeard = now;
    other.paused = state.signalState.pausedFor.has_value();
    if (other.details.session.isEmpty() || other.details.revision < state.revision) {
        askForDetails(now);
    }
    const QString& room = other.details.place.room;
    const Phrase where{PULSEWARD_TEXT("At another monitor that calls itself bed %1. Room: %2"),
                       {known_.name.toStdString(), room.isEmpty()
                                                       ? Phrase::Argument(PULSEWARD_TEXT("not known"))
                                                       : Phrase::Argument(room.toStdString())}};
    std::vector<PostedAlarm> before = std::exchange(other.alarms, {});
    for (AlarmSignal signal : state.signalState.signalled) {
        // That is its own word for the clash.
        if (signal.alarm.kind == AlarmKind::WardLinkLost) {
            continue;
        }
        signal.alarm.reason = where;
        const auto old = std::ranges::find(before, signal.alarm.id,
                                           [](const PostedAlarm& each) { return each.signal.alarm.id; });
        if (old == before.end()) {
            other.alarms.push_back({signal, now - std::max(Duration(), state.now - signal.alarm.start)});
            logNamesake(state.session, AlarmEvent::Change::Started, signal);
        } else {
            other.alarms.emplace_back(*old).signal = signal;
            before.erase(old);
        }
    }
    for (const PostedAlarm& gone : before) {
        noteShown(state.session, gone);
        logNamesake(state.session, AlarmEvent::Change::Ended, gone.signal);
    }
    news_.alarmsChanged = true;
}

void FollowedBed::logNamesake(const QString& session, AlarmEvent::Change change, const AlarmSignal& signal,
                              const QString& who) {
    news_.entries.push_back({{{}, {session, change, signal, QDateTime::currentDateTime(), who}}});
}

/// The last alarms of one that has fallen silent stand until they are acknowledged.
void FollowedBed::passNamesakesTime(Instant now) {
    if (now - lastNamesake_ >= kBedLostAfter) {
        setFault(nameFault_, std::nullopt, now);
    }
    for (auto next = namesakes_.begin(); next != namesakes_.end();) {
        Namesake& other = next->second;
        for (PostedAlarm& alarm : other.alarms) {
            news_.alarmsChanged = alarm.passTime(now) || news_.alarmsChanged;
        }
        const bool silent = now - other.lastHeard >= kBedLostAfter;
        if (silent) {
            other.paused = false;
            const auto answered = [](const PostedAlarm& alarm) { return alarm.shown().acknowledged; };
            news_.alarmsChanged = std::erase_if(other.alarms, answered) > 0 || news_.alarmsChanged;
        }
        next = silent && other.alarms.empty() ? namesakes_.erase(next) : std::next(next);
    }
}

void FollowedBed::acknowledgeNamesakes(const QString& who, Instant now) {
    for (auto& [session, other] : namesakes_) {
        for (PostedAlarm& alarm : other.alarms) {
            alarm.mute(now);
            logNamesake(session, AlarmEvent::Change::Acknowledged, alarm.shown(), who);
            news_.alarmsChanged = true;
        }
    }
}

} // namespace pulseward
