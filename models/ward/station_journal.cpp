// The part of FollowedBed that reads the bed's journal, and finds in it what nobody saw.

#include "models/ward/station_bed.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kAskEventsEvery = 1s;
/// So many asks have gone unanswered that it is no passing loss.
constexpr Duration kJournalStuckAfter = 30s;
/// Every kind for several patients.
constexpr std::size_t kMostMissed = 256;
/// More monitors than ever share a name by mistake.
constexpr std::size_t kPastCursors = 8;

} // namespace

void FollowedBed::followJournal(const wire::JournalSpan& span, Instant now) {
    JournalCursor& cursor = known_.cursor;
    std::uint64_t lost = 0;
    if (cursor.journal != span.id) {
        if (cursor.journal.isEmpty()) {
            const std::uint64_t recent = span.last - std::min(span.last, wire::kEventsPerAsk);
            cursor = {.journal = span.id, .taken = std::max(span.first - 1, recent), .before = span.last};
        } else {
            lost = cursor.last - cursor.taken;
            pastCursors_.push_front(std::exchange(cursor, {.journal = span.id}));
            if (const auto past = std::ranges::find(pastCursors_, span.id, &JournalCursor::journal);
                past != pastCursors_.end()) {
                cursor = *past;
                pastCursors_.erase(past);
            }
            pastCursors_.resize(std::min(pastCursors_.size(), kPastCursors));
        }
        nextEventsAsk_ = now;
        news_.recordChanged = true;
    }
    cursor.last = std::max({cursor.last, cursor.taken, span.last});
    if (cursor.taken + 1 < span.first) {
        lost += span.first - 1 - std::exchange(cursor.taken, span.first - 1);
        nextEventsAsk_ = now;
    }
    if (lost > 0) {
        announceLost(lost, now);
    }
    askForEvents(now);
}

void FollowedBed::askForEvents(Instant now) {
    const JournalCursor& cursor = known_.cursor;
    if (cursor.taken >= cursor.last) {
        lastProgress_ = now;
    } else if (now >= nextEventsAsk_ || cursor.taken >= askedUpTo_) {
        nextEventsAsk_ = now + kAskEventsEvery;
        askedUpTo_ = std::min(cursor.last, cursor.taken + wire::kEventsPerAsk);
        news_.asks.emplace_back(wire::AskEvents{cursor.journal, cursor.taken + 1});
    }
    if (now - lastProgress_ >= kJournalStuckAfter) {
        setFault(journalFault_, Phrase{PULSEWARD_TEXT("The bed's past alarms are not arriving")}, now);
    } else {
        setFault(journalFault_, std::nullopt, now);
    }
}

void FollowedBed::hear(const wire::EventPlace& place, const std::optional<wire::Event>& event, Instant now) {
    JournalCursor& cursor = known_.cursor;
    if (!known_.expected || place.journal != cursor.journal || place.number != cursor.taken + 1) {
        return;
    }
    cursor.taken = place.number;
    cursor.last = std::max(cursor.last, cursor.taken);
    lastProgress_ = now;
    news_.recordChanged = true;
    if (!event) {
        announceLost(1, now);
    } else {
        const WardEvent taken{known_.name, event->event, event->stayId, event->patientId, event->patientName};
        news_.entries.push_back({taken, true});
        const Alarm& alarm = taken.event.signal.alarm;
        // The bed's own alarm about an outage tells the station nothing new.
        if (taken.event.change == AlarmEvent::Change::Ended && alarm.outcome == Outcome::Sounded &&
            alarm.kind != AlarmKind::WardLinkLost && place.number > cursor.before && !wasShown(taken.event)) {
            addMissed(taken, now);
        }
    }
    if (heard_) {
        askForEvents(now);
    }
}

bool FollowedBed::wasShown(const AlarmEvent& event) const {
    const Alarm& ended = event.signal.alarm;
    const auto standsForIt = [&](const PostedAlarm& posted) {
        const Alarm& alarm = posted.signal.alarm;
        return alarm.id == ended.id ||
               (alarm.kind == ended.kind && alarm.onset == ended.onset && alarm.priority >= ended.priority);
    };
    return (event.session == known_.state.session && std::ranges::any_of(alarms_, standsForIt)) ||
           std::ranges::find(known_.shown, OccurrenceName{event.session, ended.id}) != known_.shown.end();
}

/// Of one kind in one stay, the latest of the most urgent stands for all. The history has the others.
void FollowedBed::addMissed(const WardEvent& event, Instant now) {
    const Alarm& alarm = event.event.signal.alarm;
    const auto same = std::ranges::find_if(known_.missed, [&](const WardEvent& other) {
        const AlarmKind kind = other.event.signal.alarm.kind;
        return kind == alarm.kind && (kind == AlarmKind::WardLinkLost || other.stayId == event.stayId);
    });
    if (same != known_.missed.end()) {
        if (same->event.signal.alarm.priority > alarm.priority) {
            return;
        }
        dropMissed(static_cast<std::size_t>(same - known_.missed.begin()));
    } else if (missed_.size() >= kMostMissed) {
        dropMissed(0);
    }
    known_.missed.push_back(event);
    PostedAlarm& posted = missed_.emplace_back(postedHere(alarm.kind, alarm.priority, {}, alarm.start, now));
    posted.signal.alarm.end = alarm.end;
    posted.signal.latched = true;
    news_.recordChanged = true;
    touchAlarms();
}

void FollowedBed::announceLost(std::uint64_t count, Instant now) {
    const Phrase reason{
        PULSEWARD_TEXT("Alarm events that never reached this station: %1. See the bed's own log"),
        {Measure{static_cast<double>(count)}}};
    const AlarmSignal signal =
        postedHere(AlarmKind::WardLinkLost, Priority::Medium, reason, known_.state.now, now).signal;
    log(AlarmEvent::Change::Started, signal);
    addMissed(news_.entries.back().event, now);
}

void FollowedBed::dropMissed(std::size_t index) {
    known_.missed.erase(known_.missed.begin() + static_cast<std::ptrdiff_t>(index));
    missed_.erase(missed_.begin() + static_cast<std::ptrdiff_t>(index));
    news_.recordChanged = true;
    touchAlarms();
}

bool FollowedBed::isOfDeparted(std::size_t index) const {
    const WardEvent& missed = known_.missed[index];
    const bool sameStay = hasDetails() && !missed.stayId.isEmpty() && missed.stayId == details_.stayId;
    return missed.event.signal.alarm.kind != AlarmKind::WardLinkLost && !sameStay &&
           missed.event.session != known_.state.session;
}

AlarmSignal FollowedBed::missedSignal(std::size_t index) const {
    const WardEvent& missed = known_.missed[index];
    const std::string time = missed.event.wall.toLocalTime().toString("HH:mm").toStdString();
    AlarmSignal signal = missed_[index].signal;
    if (signal.alarm.kind == AlarmKind::WardLinkLost) {
        signal.alarm.reason = missed.event.signal.alarm.reason;
    } else if (isOfDeparted(index)) {
        signal.alarm.reason = {PULSEWARD_TEXT("Ended unseen at %1 in bed %2, for an earlier patient"),
                               {time, known_.name.toStdString()}};
    } else {
        signal.alarm.reason = {PULSEWARD_TEXT("Ended unseen at %1, while the bed was not heard"), {time}};
    }
    return signal;
}

} // namespace pulseward
