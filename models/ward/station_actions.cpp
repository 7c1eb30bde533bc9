// The part of StationCore that does what the nurse, and the other parts of the program, ask of it.

#include "models/ward/station_core.h"

namespace pulseward {
namespace {

using Change = AlarmEvent::Change;
using Result = CommandOutcome::Result;

CommandOutcome notHeard() {
    return {Result::Refused, {PULSEWARD_TEXT("The bed is not heard, so nothing was sent")}};
}

} // namespace

Watching StationCore::wantedOf(const QString& name) const {
    if (watches_.contains({name, Watching::All})) {
        return Watching::All;
    }
    return watches_.contains({name, Watching::Trace}) ? Watching::Trace : Watching::Nothing;
}

void StationCore::countWatch(const QString& bed, Watching what, int change) {
    const std::scoped_lock lock(mutex_);
    int& count = watches_[{bed, what}];
    count += change;
    if (count == 0) {
        watches_.erase({bed, what});
    }
    if (FollowedBed* followed = find(bed)) {
        followed->want(wantedOf(bed), steadyNow());
        settle(*followed);
    }
}

std::optional<CommandOutcome> StationCore::send(const QString& bed, wire::Command command) {
    const std::scoped_lock lock(mutex_);
    FollowedBed* followed = find(bed);
    if (followed == nullptr || !command.action) {
        return notHeard();
    }
    if (auto* acknowledge = std::get_if<command::Acknowledge>(&*command.action);
        acknowledge != nullptr && !acknowledge->ids.empty()) {
        followed->acknowledgeOwn(acknowledge->ids, command.who, steadyNow());
        settle(*followed);
        if (acknowledge->ids.empty()) {
            return CommandOutcome{Result::Confirmed};
        }
    }
    if (!followed->isHeard()) {
        return notHeard();
    }
    if (followed->known().state.session != command.session) {
        return CommandOutcome{
            Result::Refused,
            {PULSEWARD_TEXT("The bed has restarted or has another patient, so nothing was sent")}};
    }
    command.seen = followed->known().state.number;
    return request(bed, command.id, "command", wire::encode(command));
}

std::optional<CommandOutcome> StationCore::askTrends(const QString& bed, const QString& id, Duration span) {
    const std::scoped_lock lock(mutex_);
    const FollowedBed* followed = find(bed);
    if (followed == nullptr || !followed->isHeard()) {
        return notHeard();
    }
    return request(bed, id, "ask", wire::encode(wire::AskTrends{id, followed->known().state.session, span}));
}

std::optional<CommandOutcome> StationCore::request(const QString& bed, const QString& id, const char* leaf,
                                                   const QByteArray& payload) {
    if (!link_->publish({topics_.toBed(options_.name, bed, leaf), payload, true})) {
        return notHeard();
    }
    awaited_.emplace(id, bed);
    return std::nullopt;
}

void StationCore::giveUp(const QString& id) {
    const std::scoped_lock lock(mutex_);
    awaited_.erase(id);
}

void StationCore::acknowledgeHere(const QString& bed, const QString& who) {
    const std::scoped_lock lock(mutex_);
    const Instant now = steadyNow();
    if (FollowedBed* followed = find(bed)) {
        followed->acknowledgeHere(false, who, now);
        settle(*followed);
    } else if (bed.isEmpty()) {
        for (auto& [key, alarm] : own_) {
            alarm.mute(now);
            logOwn(Change::Acknowledged, alarm, who);
        }
        for (auto& [name, each] : beds_) {
            each.acknowledgeHere(true, who, now);
            settle(each);
        }
    }
}

void StationCore::forget(const QString& bed, const QString& who) {
    const std::scoped_lock lock(mutex_);
    if (FollowedBed* followed = find(bed)) {
        followed->forget(who);
        settle(*followed);
    }
}

void StationCore::raiseOwn(AlarmKind kind, Priority priority, const Phrase& reason) {
    const std::scoped_lock lock(mutex_);
    raise({kind, Cause::Outside}, priority, reason);
}

void StationCore::clearOwn(AlarmKind kind) {
    const std::scoped_lock lock(mutex_);
    clear({kind, Cause::Outside});
}

void StationCore::noteEscalation(const WardAlarm& alarm, const QString& to) {
    const std::scoped_lock lock(mutex_);
    if (FollowedBed* followed = find(alarm.bed)) {
        followed->noteEscalation(alarm, to);
        settle(*followed);
    } else if (alarm.bed.isEmpty()) {
        for (auto& [key, own] : own_) {
            if (own.signal.alarm.id == alarm.signal.alarm.id) {
                own.escalatedTo = to;
                alarmsChanged_ = true;
                stir();
                return;
            }
        }
        for (auto& [name, each] : beds_) {
            each.noteEscalation(alarm, to);
            settle(each);
        }
    }
}

void StationCore::raise(OwnKey key, Priority priority, const Phrase& reason) {
    if (const auto standing = own_.find(key); standing != own_.end()) {
        if (Alarm& alarm = standing->second.signal.alarm; alarm.priority == priority) {
            if (std::exchange(alarm.reason, reason) != reason) {
                alarmsChanged_ = true;
                stir();
            }
            return;
        }
        clear(key);
    }
    const Instant now = steadyNow();
    const PostedAlarm alarm = postedHere(key.first, priority, reason, Instant(now - started_), now);
    own_.emplace(key, alarm);
    logOwn(Change::Started, alarm);
}

void StationCore::clear(OwnKey key) {
    if (auto standing = own_.extract(key)) {
        standing.mapped().signal.alarm.end = Instant(steadyNow() - started_);
        logOwn(Change::Ended, standing.mapped());
    }
}

void StationCore::logOwn(Change change, const PostedAlarm& alarm, const QString& who) {
    if (!closing_) {
        const WardEvent event{{}, {{}, change, alarm.shown(), QDateTime::currentDateTime(), who}};
        keeper_->post(nullptr, {StationEntry{event}});
    }
    alarmsChanged_ = true;
    stir();
}

} // namespace pulseward
