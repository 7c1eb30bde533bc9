#include "models/ward/occurrence_watch.h"

#include <algorithm>

namespace pulseward {
namespace {

using Change = AlarmEvent::Change;

const AlarmSignal* signalWithId(std::uint64_t id, const SignalState& state) {
    const auto found =
        std::ranges::find(state.signalled, id, [](const AlarmSignal& signal) { return signal.alarm.id; });
    return found == state.signalled.end() ? nullptr : &*found;
}

} // namespace

std::vector<AlarmEvent> OccurrenceWatch::follow(const SignalNews& news, Instant now) {
    std::vector<AlarmEvent> events;
    const auto tell = [&](Change change, const AlarmSignal& signal, const QString& who = {}) {
        events.push_back({.session = {}, .change = change, .signal = signal, .who = who});
    };
    const auto start = [&](const Alarm& alarm) {
        if (!known_.contains(alarm.id)) {
            // One that takes another's place may inherit its acknowledgement.
            const AlarmSignal* shown = signalWithId(alarm.id, news.state);
            AlarmSignal& signal = known_[alarm.id] = {alarm, shown != nullptr && shown->acknowledged};
            signal.alarm.end.reset();
            tell(Change::Started, signal);
        }
    };
    const auto end = [&](const Alarm& alarm) {
        AlarmSignal& signal = known_[alarm.id];
        signal.alarm = alarm;
        signal.latched = signalWithId(alarm.id, news.state) != nullptr;
        tell(Change::Ended, signal);
    };

    for (const Alarm& alarm : news.changed) {
        start(alarm);
        if (alarm.end && !known_[alarm.id].alarm.end) {
            end(alarm);
        }
    }
    for (auto& [id, signal] : known_) {
        const auto active = std::ranges::find(news.active, id, &Alarm::id);
        const AlarmSignal* shown = signalWithId(id, news.state);
        if (signal.alarm.end) {
            if (signal.latched && shown == nullptr) {
                signal.latched = false;
                tell(Change::Reset, signal, news.who);
            }
        } else if (active == news.active.end()) {
            Alarm gone = signal.alarm;
            gone.end = std::max(now, gone.start);
            end(gone);
        } else {
            signal.alarm = *active;
            if (shown != nullptr && shown->acknowledged != signal.acknowledged) {
                signal.acknowledged = shown->acknowledged;
                tell(signal.acknowledged ? Change::Acknowledged : Change::Resounded, signal,
                     signal.acknowledged ? news.who : QString());
            }
        }
    }
    std::erase_if(known_, [](const auto& entry) { return entry.second.alarm.end && !entry.second.latched; });
    std::ranges::for_each(news.active, start);
    return events;
}

std::vector<AlarmEvent> OccurrenceWatch::close(Instant now) {
    return follow({}, now);
}

} // namespace pulseward
