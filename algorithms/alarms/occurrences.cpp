#include "algorithms/alarms/occurrences.h"

#include <algorithm>
#include <tuple>

namespace pulseward {
namespace {

bool isMoreUrgent(const Alarm& a, const Alarm& b) {
    const auto urgency = [](const Alarm& alarm) {
        return std::tuple(alarm.outcome == Outcome::Sounded, alarm.priority, !isTechnical(alarm.kind));
    };
    return urgency(a) > urgency(b);
}

} // namespace

const Alarm* Occurrences::find(AlarmKind kind) const {
    const auto found = std::ranges::find(active_, kind, &Alarm::kind);
    return found == active_.end() ? nullptr : &*found;
}

bool Occurrences::sounds(AlarmKind kind, Priority atLeast) const {
    const Alarm* alarm = find(kind);
    return alarm != nullptr && alarm->outcome == Outcome::Sounded && alarm->priority >= atLeast;
}

void Occurrences::report(AlarmKind kind, std::optional<Condition> condition, Instant now,
                         std::vector<Alarm>& events) {
    const auto current = std::ranges::find(active_, kind, &Alarm::kind);
    if (current != active_.end()) {
        if (condition && condition->priority == current->priority && condition->outcome == current->outcome) {
            current->reason = std::move(condition->reason);
            current->breach = condition->breach;
            return;
        }
        if (condition) {
            condition->onset = current->onset;
        }
        const auto started = std::ranges::find(asStarted_, kind, &Alarm::kind);
        events.emplace_back(std::move(*started)).end = now;
        asStarted_.erase(started);
        active_.erase(current);
    }
    if (!condition) {
        return;
    }
    const Alarm alarm{.id = ++lastId_,
                      .kind = kind,
                      .priority = condition->priority,
                      .outcome = condition->outcome,
                      .onset = condition->onset,
                      .start = now,
                      .reason = std::move(condition->reason),
                      .breach = condition->breach};
    active_.insert(std::ranges::upper_bound(active_, alarm, isMoreUrgent), alarm);
    asStarted_.push_back(alarm);
    events.push_back(alarm);
}

} // namespace pulseward
