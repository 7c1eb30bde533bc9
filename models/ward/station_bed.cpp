#include "models/ward/station_bed.h"

#include <algorithm>

namespace pulseward {
namespace {

using Change = AlarmEvent::Change;
using Status = wire::Presence::Status;

/// A broker that shuts down may publish every will first, and that is one fault and not one for each bed.
constexpr Duration kFarewellCountsAfter = 1500ms;
constexpr Duration kAskDetailsEvery = 2s;
constexpr std::size_t kPastSessions = 16;
/// Only those whose end has yet to be read from the journal matter.
constexpr std::size_t kShownKept = 64;

std::uint64_t idOf(const PostedAlarm& posted) {
    return posted.signal.alarm.id;
}

} // namespace

FollowedBed::FollowedBed(KnownBed known, Instant now)
    : known_(std::move(known)), lastHeard_(now), lastProgress_(now) {
    adopt(known_.state, now);
    for (const WardEvent& event : std::exchange(known_.missed, {})) {
        addMissed(event, now);
    }
    fallSilent();
    news_ = {.viewChanged = known_.expected, .alarmsChanged = known_.expected};
}

void FollowedBed::hear(const wire::Presence& presence, bool retained, Instant now) {
    if (retained) {
        stoppedBeforeKnown_ = presence.status == Status::Stopped && !known_.expected;
    } else if (presence.status != Status::Online) {
        farewell_.emplace(presence.status, now);
        fallSilent();
    }
}

void FollowedBed::hear(BedDetails details, bool retained) {
    const bool isOlder = details.session == details_.session && details.revision < details_.revision;
    const bool isPast =
        std::ranges::find(pastSessions_, details.session, &OccurrenceName::session) != pastSessions_.end();
    if (const auto other = namesakes_.find(details.session); other != namesakes_.end()) {
        other->second.details = std::move(details);
        return;
    }
    if (isOlder || ((retained || isPast) && heard_ && hasDetails())) {
        return;
    }
    known_.details = std::move(details);
    news_.recordChanged = true;
    joinDetails();
}

void FollowedBed::hear(wire::State state, bool retained, Instant now) {
    // What the broker has kept makes a bed expected only if the station has never known it.
    const bool isFirst = known_.state.session.isEmpty() && !stoppedBeforeKnown_;
    if ((retained && (heard_ || !(known_.expected || isFirst))) || !isCurrent(state.bed, now)) {
        return;
    }
    if (!std::exchange(known_.expected, true)) {
        lastHeard_ = now;
        news_.recordChanged = true;
    }
    const bool isFresh = !heard_ || state.bed.session != known_.state.session;
    adopt(std::move(state.bed), now);
    if (retained) {
        fallSilent();
        return;
    }
    heard_ = true;
    lastHeard_ = now;
    farewell_.reset();
    malformed_.clear();
    setFault(linkFault_, std::nullopt, now);
    if (isFresh) {
        lastProgress_ = nextEventsAsk_ = now;
        touchAlarms();
        renewWatch(now);
    }
    if (!hasDetails() || details_.revision < known_.state.revision) {
        askForDetails(now);
    }
    followJournal(state.journal, now);
}

void FollowedBed::askForDetails(Instant now) {
    if (now >= nextDetailsAsk_) {
        nextDetailsAsk_ = now + kAskDetailsEvery;
        news_.asks.emplace_back(wire::AskDetails{});
    }
}

bool FollowedBed::isCurrent(const BedState& state, Instant now) {
    if (state.session == known_.state.session) {
        return state.number > known_.state.number;
    }
    if (const auto past = std::ranges::find(pastSessions_, state.session, &OccurrenceName::session);
        past != pastSessions_.end()) {
        if (state.number <= past->id) {
            return false;
        }
        // Both are alive, though with one login they throw each other off the broker in turn.
        if (now - lastHeard_ < kBedLostAfter) {
            past->id = state.number;
            hearNamesake(state, now);
            return false;
        }
        pastSessions_.erase(past);
        if (const auto other = namesakes_.extract(state.session)) {
            known_.details = other.mapped().details;
        }
    }
    pastSessions_.push_back({known_.state.session, known_.state.number});
    if (pastSessions_.size() > kPastSessions) {
        pastSessions_.pop_front();
    }
    return true;
}

void FollowedBed::adopt(BedState state, Instant now) {
    const bool sameSession = state.session == known_.state.session;
    std::vector<PostedAlarm> next;
    bool changed = state.signalState.pausedFor.has_value() != known_.state.signalState.pausedFor.has_value();
    for (const AlarmSignal& signal : state.signalState.signalled) {
        const auto old = sameSession ? std::ranges::find(alarms_, signal.alarm.id, idOf) : alarms_.end();
        if (old == alarms_.end()) {
            next.push_back({signal, now - std::max(Duration(), state.now - signal.alarm.start)});
            changed = news_.recordChanged = true;
        } else {
            changed = changed || old->signal != signal || old->mutedUntil;
            next.push_back({.signal = signal, .since = old->since, .escalatedTo = old->escalatedTo});
            alarms_.erase(old);
        }
        for (std::size_t index = missed_.size(); index-- > 0;) {
            const AlarmEvent& missed = known_.missed[index].event;
            if (missed.session == state.session && missed.signal.alarm.id == signal.alarm.id) {
                dropMissed(index);
            }
        }
    }
    for (const PostedAlarm& gone : alarms_) {
        noteShown(known_.state.session, gone);
        changed = true;
    }
    alarms_ = std::move(next);
    known_.state = std::move(state);
    news_.viewChanged = true;
    news_.alarmsChanged = news_.alarmsChanged || changed;
    news_.recordChanged = news_.recordChanged || !sameSession;
    if (!hasDetails()) {
        joinDetails();
    }
}

void FollowedBed::noteShown(const QString& session, const PostedAlarm& gone) {
    known_.shown.push_back({session, idOf(gone)});
    while (known_.shown.size() > kShownKept) {
        known_.shown.pop_front();
    }
    news_.recordChanged = true;
}

void FollowedBed::joinDetails() {
    if (known_.details.session == known_.state.session) {
        details_ = known_.details;
        touchAlarms();
    }
}

void FollowedBed::fallSilent() {
    heard_ = false;
    // Nobody can tell whether the bed's mutes still hold.
    for (PostedAlarm& alarm : alarms_) {
        alarm.signal.acknowledged = false;
    }
    touchAlarms();
}

void FollowedBed::passTime(Instant now, std::optional<Instant> brokerUpSince) {
    if (!known_.expected) {
        return;
    }
    if (heard_ && (!brokerUpSince || now - lastHeard_ >= kBedUnheardAfter)) {
        fallSilent();
    }
    const auto expire = [&](PostedAlarm& alarm) {
        if (alarm.passTime(now)) {
            touchAlarms();
        }
    };
    std::ranges::for_each(alarms_, expire);
    for (auto* fault : {&linkFault_, &journalFault_, &nameFault_}) {
        if (*fault) {
            expire(**fault);
        }
    }
    passNamesakesTime(now);
    if (heard_) {
        if (now >= nextWatch_) {
            renewWatch(now);
        }
        askForEvents(now);
        return;
    }
    if (const auto whole = static_cast<std::int64_t>(seconds(now - lastHeard_));
        std::exchange(silentSecondsShown_, whole) != whole) {
        news_.viewChanged = true;
    }
    if (!brokerUpSince) {
        farewell_.reset();
    } else if (!linkFault_ && (now - std::max(lastHeard_, *brokerUpSince) >= kBedLostAfter ||
                               (farewell_ && now - farewell_->second >= kFarewellCountsAfter))) {
        setFault(journalFault_, std::nullopt, now);
        setFault(linkFault_, silenceReason(), now);
    }
}

Phrase FollowedBed::silenceReason() const {
    if (farewell_) {
        return {farewell_->first == Status::Stopped ? PULSEWARD_TEXT("The bed's monitor was stopped")
                                                    : PULSEWARD_TEXT("The bed has lost its connection")};
    }
    if (!malformed_.isEmpty()) {
        return {PULSEWARD_TEXT("What the bed sends cannot be read: %1"), {malformed_.toStdString()}};
    }
    return {PULSEWARD_TEXT("Nothing is heard from the bed")};
}

void FollowedBed::setFault(std::optional<PostedAlarm>& fault, const std::optional<Phrase>& reason,
                           Instant now) {
    if (fault.has_value() == reason.has_value()) {
        return;
    }
    if (reason) {
        fault = postedHere(AlarmKind::WardLinkLost, Priority::Medium, *reason, known_.state.now, now);
        log(Change::Started, fault->shown());
    } else if (fault) {
        Alarm& alarm = fault->signal.alarm;
        alarm.end = alarm.start + (now - fault->since);
        log(Change::Ended, fault->shown());
        fault.reset();
    }
    touchAlarms();
}

void FollowedBed::log(Change change, const AlarmSignal& signal, const QString& who) {
    WardEvent event{known_.name, {known_.state.session, change, signal, QDateTime::currentDateTime(), who}};
    if (hasDetails()) {
        const Patient patient = details_.patient.value_or(Patient());
        event.stayId = details_.stayId;
        event.patientId = patient.id;
        event.patientName = patient.name;
    }
    news_.entries.push_back({std::move(event)});
}

void FollowedBed::want(Watching what, Instant now) {
    if (std::exchange(wanted_, what) != what && heard_) {
        renewWatch(now);
    }
}

void FollowedBed::renewWatch(Instant now) {
    nextWatch_ = now + wire::kWatchEvery;
    news_.watch = wire::Watch{wanted_, known_.state.session, known_.state.number};
}

void FollowedBed::mute(PostedAlarm& alarm, const QString& who, Instant now) {
    alarm.mute(now);
    log(Change::Acknowledged, alarm.shown(), who);
    touchAlarms();
}

void FollowedBed::acknowledgeOwn(std::vector<std::uint64_t>& ids, const QString& who, Instant now) {
    for (auto* fault : {&linkFault_, &journalFault_, &nameFault_}) {
        if (*fault && std::erase(ids, idOf(**fault)) > 0) {
            mute(**fault, who, now);
        }
    }
    for (std::size_t index = missed_.size(); index-- > 0;) {
        if (std::erase(ids, idOf(missed_[index])) > 0) {
            WardEvent reset = known_.missed[index];
            reset.event = {reset.event.session, Change::Reset, missedSignal(index),
                           QDateTime::currentDateTime(), who};
            news_.entries.push_back({std::move(reset)});
            dropMissed(index);
        }
    }
}

void FollowedBed::acknowledgeHere(bool departed, const QString& who, Instant now) {
    std::vector<std::uint64_t> ids;
    for (std::size_t index = 0; index < missed_.size(); ++index) {
        if (isOfDeparted(index) == departed) {
            ids.push_back(idOf(missed_[index]));
        }
    }
    for (const auto* fault : {&linkFault_, &journalFault_, &nameFault_}) {
        if (*fault && !departed) {
            ids.push_back(idOf(**fault));
        }
    }
    acknowledgeOwn(ids, who, now);
    if (departed) {
        acknowledgeNamesakes(who, now);
    } else if (!heard_) {
        for (PostedAlarm& alarm : alarms_) {
            mute(alarm, who, now);
        }
    }
}

void FollowedBed::forget(const QString& who) {
    if (heard_ || !known_.expected) {
        return;
    }
    const Phrase reason{PULSEWARD_TEXT("The bed is no longer expected")};
    log(Change::Reset,
        postedHere(AlarmKind::WardLinkLost, Priority::Medium, reason, known_.state.now, {}).signal, who);
    known_.expected = false;
    known_.details = details_ = {};
    known_.state = {.session = known_.state.session, .number = known_.state.number};
    known_.missed.clear();
    missed_.clear();
    alarms_.clear();
    namesakes_.clear();
    linkFault_.reset();
    journalFault_.reset();
    nameFault_.reset();
    news_.recordChanged = true;
    touchAlarms();
}

void FollowedBed::noteEscalation(const WardAlarm& alarm, const QString& to) {
    const auto note = [&](PostedAlarm& posted) {
        if (idOf(posted) == alarm.signal.alarm.id) {
            posted.escalatedTo = to;
            news_.alarmsChanged = true;
        }
    };
    if (alarm.session == known_.state.session) {
        std::ranges::for_each(alarms_, note);
    } else if (const auto other = namesakes_.find(alarm.session); other != namesakes_.end()) {
        std::ranges::for_each(other->second.alarms, note);
    }
    std::ranges::for_each(missed_, note);
    for (auto* fault : {&linkFault_, &journalFault_, &nameFault_}) {
        if (*fault) {
            note(**fault);
        }
    }
}

} // namespace pulseward
