#include "models/export/hl7/reporter.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// How long the first message waits for numbers that are still being learnt. It is owed within 10 s.
constexpr Duration kLongestFirstWait = 5s;
/// States come about once a second, and one that is a little early must not put a message off to the next.
constexpr Duration kJitter = 300ms;
/// When signal time has fallen this far behind, real time says when a message is due.
constexpr Duration kStandstill = 2s;
/// The numbers of the moment say nothing of an alarm that is further from them than this.
constexpr Duration kSameMoment = 2s;

bool isLearning(const Vitals& vitals) {
    return std::ranges::any_of(kAllVitals,
                               [&](Vital vital) { return vitals[vital].absence() == Absence::Learning; });
}

} // namespace

Hl7Reporter::Hl7Reporter(Hl7Postbox& postbox, Duration interval, Stopwatch stopwatch)
    : postbox_(postbox), interval_(interval), stopwatch_(std::move(stopwatch)),
      stories_([this](AlarmNotice notice) { return postAlarm(std::move(notice)); }) {}

Duration Hl7Reporter::steadyTime() {
    return std::chrono::steady_clock::now().time_since_epoch();
}

Hl7Subject Hl7Reporter::subject() const {
    return {details_.stayId, details_.patient, details_.place, details_.origin};
}

void Hl7Reporter::follow(const BedDetails& details) {
    if (details.session != details_.session) {
        finish();
        session_.began = stopwatch_();
    } else if (details.patient != details_.patient) {
        session_.renamed = true;
    }
    details_ = details;
    postbox_.choose(details.origin == Origin::Live);
}

void Hl7Reporter::follow(const AlarmEvent& event) {
    events_.push_back(event);
}

void Hl7Reporter::follow(const BedState& state) {
    session_.latest = {{state.now, state.wall}, state.vitals, details_.limits};
    session_.audioPaused = state.signalState.pausedFor.has_value();
    stories_.follow(std::exchange(events_, {}), session_.latest.moment, session_.audioPaused);
    noteCuff(state);
    if (holdsNumbers(state.vitals)) {
        session_.lastWithNumbers = session_.latest;
    }
    const bool isVacant =
        details_.stayId == details_.session && !details_.patient && details_.channels.empty();
    if (!isVacant && isDue(state.vitals)) {
        const bool isOnTime = session_.posted && std::chrono::abs(state.now - session_.due) < interval_ / 2;
        session_.due = (isOnTime ? session_.due : state.now) + interval_;
        postVitals(session_.latest);
    } else if (session_.posted && (session_.renamed || !session_.newCuffReadings.empty())) {
        postVitals(session_.latest);
    }
}

void Hl7Reporter::finish() {
    // The feed ends what is open as it stops, which does not say that the conditions have ended.
    const Hl7Moment end{session_.latest.moment.time,
                        events_.empty() ? session_.latest.moment.wall : events_.back().wall};
    std::erase_if(events_, [](const AlarmEvent& event) { return event.change == AlarmEvent::Change::Ended; });
    stories_.follow(std::exchange(events_, {}), end, session_.audioPaused);
    if (session_.lastWithNumbers && !session_.postedNumbers) {
        postVitals(*session_.lastWithNumbers);
    } else if (!session_.newCuffReadings.empty()) {
        postVitals(session_.latest);
    }
    session_.latest.vitals = {};
    stories_.abandon(end);
    session_ = {};
}

bool Hl7Reporter::isDue(const Vitals& vitals) const {
    const Duration now = stopwatch_();
    const bool hasWaited = now - session_.began >= kLongestFirstWait;
    if (!session_.postedNumbers && holdsNumbers(vitals)) {
        return hasWaited || !isLearning(vitals);
    }
    if (!session_.posted) {
        return hasWaited;
    }
    if (holdsNumbers(vitals) && vitals == session_.lastPosted) {
        return false; // A paused replay has nothing new.
    }
    return session_.latest.moment.time + kJitter >= session_.due ||
           now - *session_.posted >= interval_ + kStandstill;
}

void Hl7Reporter::noteCuff(const BedState& state) {
    const Instant firstTime = session_.firstTime.value_or(state.now);
    session_.firstTime = firstTime;
    const std::optional<CuffReading>& reading = state.lastCuff;
    if (!reading || reading == session_.lastCuff) {
        return;
    }
    session_.lastCuff = reading;
    // A resumed stay's last reading was reported before the restart.
    if (details_.origin != Origin::Live || reading->time >= firstTime) {
        session_.newCuffReadings.emplace_back(
            *reading, state.wall.addMSecs(std::llround(milliseconds(reading->time - state.now))));
    }
}

void Hl7Reporter::postVitals(VitalsNotice notice) {
    notice.cuffReadings = std::exchange(session_.newCuffReadings, {});
    session_.posted = stopwatch_();
    session_.postedNumbers = session_.postedNumbers || holdsNumbers(notice.vitals);
    session_.renamed = false;
    session_.lastPosted = notice.vitals;
    const Hl7Header header{ids_.next(), QDateTime::currentDateTime()};
    postbox_.post({header.controlId, vitalsMessage(header, subject(), notice)});
}

QByteArray Hl7Reporter::postAlarm(AlarmNotice notice) {
    const Duration apart(notice.moment.wall.secsTo(session_.latest.moment.wall));
    notice.vitals = std::chrono::abs(apart) <= kSameMoment ? session_.latest.vitals : Vitals();
    notice.limits = details_.limits;
    const Hl7Header header{ids_.next(), QDateTime::currentDateTime()};
    Hl7Outgoing message{header.controlId, alarmMessage(header, subject(), notice)};
    if (notice.firstId.isEmpty()) {
        notice.firstId = header.controlId;
    }
    message.alarmId = notice.firstId;
    if (const auto lastWord = AlarmStories::abandoned(notice, {.wall = hl7TimeOfRestart()})) {
        message.lastWordId = Hl7ControlIds().next();
        message.lastWord = alarmMessage({message.lastWordId, hl7TimeOfRestart()}, subject(), *lastWord);
    }
    postbox_.post(std::move(message));
    return header.controlId;
}

} // namespace pulseward
