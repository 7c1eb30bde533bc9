#include "models/export/hl7/alarm_stories.h"

#include <algorithm>

namespace pulseward {
namespace {

using Change = AlarmEvent::Change;

bool isReported(const AlarmEvent& event) {
    return event.signal.alarm.outcome == Outcome::Sounded &&
           event.signal.alarm.kind != AlarmKind::HospitalLinkLost;
}

/// Whether `next` starts the same condition at another priority. A latched signal keeps its own story.
bool succeeds(const AlarmEvent& next, const AlarmEvent& ended) {
    const Alarm& before = ended.signal.alarm;
    const Alarm& after = next.signal.alarm;
    return next.change == Change::Started && isReported(next) && !ended.signal.latched &&
           after.kind == before.kind && after.onset == before.onset && after.priority != before.priority &&
           after.start == before.end;
}

bool closes(const AlarmNotice& notice) {
    return notice.phase == AlarmPhase::Reset || (notice.phase == AlarmPhase::End && !notice.signal.latched);
}

} // namespace

void AlarmStories::follow(const std::vector<AlarmEvent>& events, const Hl7Moment& now, bool audioPaused) {
    for (auto event = events.begin(); event != events.end(); ++event) {
        const Alarm& alarm = event->signal.alarm;
        const auto story = open_.find(alarm.id);
        if (!isReported(*event)) {
            continue;
        }
        if (event->change == Change::Started) {
            start(*event, audioPaused);
        } else if (story == open_.end()) {
            continue;
        } else if (event->change != Change::Ended) {
            change(*event, event->change == Change::Reset ? AlarmPhase::Reset : AlarmPhase::Update,
                   audioPaused);
        } else if (const auto next = std::find_if(event + 1, events.end(),
                                                  [&](const AlarmEvent& e) { return succeeds(e, *event); });
                   next != events.end()) {
            open_[next->signal.alarm.id] = open_.extract(story).mapped();
        } else {
            change(*event, AlarmPhase::End, audioPaused);
        }
    }
    for (auto& [id, last] : open_) {
        if (last.audioPaused != audioPaused && !last.signal.acknowledged) {
            last.moment = now;
            last.phase = AlarmPhase::Update;
            last.audioPaused = audioPaused;
            tell_(last);
        }
    }
}

void AlarmStories::start(const AlarmEvent& event, bool audioPaused) {
    const Alarm& alarm = event.signal.alarm;
    if (const auto story = open_.find(alarm.id); story != open_.end()) {
        const bool rises = alarm.priority > story->second.signal.alarm.priority;
        change(event, rises ? AlarmPhase::Escalate : AlarmPhase::Deescalate, audioPaused);
        return;
    }
    AlarmNotice notice{
        .moment = {alarm.start, event.wall}, .signal = event.signal, .audioPaused = audioPaused};
    notice.firstId = tell_(notice);
    open_[alarm.id] = notice;
}

void AlarmStories::change(const AlarmEvent& event, AlarmPhase phase, bool audioPaused) {
    const Alarm& alarm = event.signal.alarm;
    AlarmNotice& notice = open_.at(alarm.id);
    notice.moment = {phase == AlarmPhase::End ? alarm.end.value_or(alarm.start) : alarm.start, event.wall};
    notice.phase = phase;
    notice.signal = event.signal;
    notice.audioPaused = audioPaused;
    tell_(notice);
    if (closes(notice)) {
        open_.erase(alarm.id);
    }
}

void AlarmStories::abandon(const Hl7Moment& now) {
    for (const auto& [id, last] : std::exchange(open_, {})) {
        if (const std::optional<AlarmNotice> notice = abandoned(last, now)) {
            tell_(*notice);
        }
    }
}

std::optional<AlarmNotice> AlarmStories::abandoned(AlarmNotice last, const Hl7Moment& now) {
    if (closes(last)) {
        return std::nullopt;
    }
    last.moment = now;
    last.phase = last.signal.latched ? AlarmPhase::Reset : AlarmPhase::End;
    last.signal.alarm.reason = {Text{"Monitoring stopped, and the condition may still be present"}};
    last.vitals = {};
    return last;
}

} // namespace pulseward
