#include "algorithms/alarms/duplicates.h"

namespace pulseward {
namespace {

struct SameThing {
    AlarmKind held;
    AlarmKind sounds;
    /// How long the number behind `held` takes to recover once the other has ended.
    Duration lag;
};

constexpr Duration kHeartRateLag = 10s;
constexpr Duration kRespirationLag = 30s;
/// Longer than the pulse can hold any one rhythm alarm.
constexpr Duration kLongestDoubt = 40s;

constexpr auto kSameThings = std::to_array<SameThing>({
    {AlarmKind::HrLow, AlarmKind::Asystole, kHeartRateLag},
    {AlarmKind::HrLow, AlarmKind::Vfib, kHeartRateLag},
    {AlarmKind::HrLow, AlarmKind::Bradycardia, kHeartRateLag},
    {AlarmKind::HrHigh, AlarmKind::Vfib, kHeartRateLag},
    {AlarmKind::HrHigh, AlarmKind::Vtach, kHeartRateLag},
    {AlarmKind::HrHigh, AlarmKind::Tachycardia, kHeartRateLag},
    {AlarmKind::RespLow, AlarmKind::Apnea, kRespirationLag},
    {AlarmKind::LayDown, AlarmKind::Fall, 0s},
});

} // namespace

void Duplicates::update(const Occurrences& occurrences, bool pulseIsNormal, Instant now) {
    pulseIsNormal_ = pulseIsNormal;
    for (const SameThing& same : kSameThings) {
        if (occurrences.sounds(same.sounds, Priority::High)) {
            lastHigh_.at(static_cast<std::size_t>(same.sounds)) = now;
        }
    }
}

std::optional<Phrase> Duplicates::reasonToHold(AlarmKind kind, const Condition& condition,
                                               const Occurrences& occurrences, Instant now) const {
    for (const auto& [held, sounds, lag] : kSameThings) {
        if (held == kind && occurrences.sounds(sounds, condition.priority)) {
            return Phrase{PULSEWARD_TEXT("%1 held: the alarm \"%2\" says the same"),
                          {titleOf(kind), titleOf(sounds)}};
        }
    }
    if (occurrences.sounds(kind)) {
        return std::nullopt;
    }
    for (const auto& [held, sounds, lag] : kSameThings) {
        const std::optional<Instant>& last = lastHigh_.at(static_cast<std::size_t>(sounds));
        if (held == kind && last && now - *last < lag) {
            return Phrase{PULSEWARD_TEXT("%1 held: the alarm \"%2\" has only just ended"),
                          {titleOf(kind), titleOf(sounds)}};
        }
    }
    const bool fromEcg = condition.breach && condition.breach->vital == Vital::HeartRate;
    return fromEcg ? reasonToDoubt(kind, occurrences, now) : std::nullopt;
}

/// A pulse that holds a rhythm alarm contradicts the ECG's rate too.
std::optional<Phrase> Duplicates::reasonToDoubt(AlarmKind kind, const Occurrences& occurrences,
                                                Instant now) const {
    bool doubted = pulseIsNormal_ && occurrences.sounds(AlarmKind::CheckElectrodes);
    if (const Alarm* own = occurrences.find(kind); own == nullptr || now - own->start < kLongestDoubt) {
        for (const SameThing& same : kSameThings) {
            const Alarm* other = same.held == kind ? occurrences.find(same.sounds) : nullptr;
            doubted = doubted || (other != nullptr && other->outcome == Outcome::Held);
        }
    }
    if (!doubted) {
        return std::nullopt;
    }
    return Phrase{PULSEWARD_TEXT("%1 held: the pulse contradicts the ECG"), {titleOf(kind)}};
}

} // namespace pulseward
