#include "models/ward/escalation_ladder.h"

#include "models/ward/topics.h"

#include <algorithm>

namespace pulseward {

QString escalationId(const WardAlarm& alarm) {
    const Alarm& occurrence = alarm.signal.alarm;
    return QStringList{topicLevel(alarm.bed), topicLevel(alarm.session), nameOf(occurrence.kind).data(),
                       QString::number(milliseconds(occurrence.onset - Instant()), 'f', 0)}
        .join('/');
}

EscalationLadder::EscalationLadder(const EscalationPlan& plan)
    : caregivers_(plan.caregivers.size()), waits_(plan.waits) {}

std::vector<EscalationNotice> EscalationLadder::advance(const std::vector<WardAlarm>& alarms, Duration now) {
    std::vector<EscalationNotice> notices;
    std::set<QString> unanswered;
    std::set<QString> acknowledged;
    for (const WardAlarm& alarm : alarms) {
        const QString id = escalationId(alarm);
        if (alarm.signal.acknowledged) {
            acknowledged.insert(id);
            continue;
        }
        // A failure to call is not itself called about, or each would breed another.
        if (alarm.signal.alarm.kind == AlarmKind::EscalationFailed || !unanswered.insert(id).second) {
            continue;
        }
        // An alarm whose acknowledgement has run out waits afresh.
        const Duration since = acknowledged_.contains(id) ? now : now - alarm.age;
        Climb& climb = climbs_.try_emplace(id, Climb{alarm, since}).first->second;
        climb.alarm = alarm;
        const auto wait = waits_.find(alarm.signal.alarm.priority);
        if (wait != waits_.end() && (climb.dueAtOnce || now - climb.waitingSince >= wait->second)) {
            notices.push_back(
                {EscalationNotice::Kind::Call, alarm, climb.calls % caregivers_, climb.calls + 1});
            ++climb.calls;
            climb.waitingSince = now;
            climb.dueAtOnce = false;
        }
    }
    std::erase_if(climbs_, [&](const auto& entry) {
        const auto& [id, climb] = entry;
        if (unanswered.contains(id)) {
            return false;
        }
        const auto kind =
            acknowledged.contains(id) ? EscalationNotice::Kind::Acknowledged : EscalationNotice::Kind::Ended;
        for (std::size_t caregiver = 0; caregiver < std::min(climb.calls, caregivers_); ++caregiver) {
            notices.push_back({kind, climb.alarm, caregiver, climb.calls});
        }
        return true;
    });
    acknowledged_ = std::move(acknowledged);
    return notices;
}

void EscalationLadder::report(const EscalationNotice& call, bool delivered) {
    const auto found = climbs_.find(escalationId(call.alarm));
    if (found == climbs_.end() || call.kind != EscalationNotice::Kind::Call) {
        return;
    }
    Climb& climb = found->second;
    if (delivered) {
        climb.failed.erase(call.caregiver);
        climb.failuresInARow = 0;
    } else {
        climb.failed.insert(call.caregiver);
        if (++climb.failuresInARow % caregivers_ != 0 && call.step == climb.calls) {
            climb.dueAtOnce = true;
        }
    }
}

bool EscalationLadder::isUnanswered(const WardAlarm& alarm) const {
    return climbs_.contains(escalationId(alarm));
}

std::set<std::size_t> EscalationLadder::unreachable() const {
    std::set<std::size_t> result;
    for (const auto& [id, climb] : climbs_) {
        result.insert(climb.failed.begin(), climb.failed.end());
    }
    return result;
}

} // namespace pulseward
