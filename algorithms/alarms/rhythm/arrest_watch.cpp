#include "algorithms/alarms/rhythm/arrest_watch.h"

namespace pulseward {
namespace {

/// An arrest is called in the last tick before it has lasted 4 s, and not in the first after.
constexpr Duration kShownFor = 4s - kTickLength;
constexpr double kSteadyShare = 0.4;
constexpr Duration kLongestHold = 15s;
constexpr Duration kLongestHoldWalking = 25s;

} // namespace

RhythmVerdict ArrestWatch::judge(const RhythmEvidence& evidence, std::optional<Instant> onset,
                                 bool looksDetached) {
    if (!onset || evidence.now - *onset < kShownFor) {
        *this = ArrestWatch(kind_);
        return {};
    }
    const auto pulse = evidence.steadyPulseSince(*onset, kSteadyShare);
    if (pulse && !sounded_) {
        heldSince_ = heldSince_.value_or(evidence.now);
        if (evidence.now - *heldSince_ < (evidence.walking ? kLongestHoldWalking : kLongestHold)) {
            return heldVerdict(kind_, *onset, *pulse);
        }
        if (evidence.walking || looksDetached) {
            return checkElectrodesVerdict(kind_, *onset, *pulse);
        }
    }
    sounded_ = true;
    return {.alarm = Condition{
                .priority = Priority::High, .onset = *onset, .reason = soundedReason(pulse.has_value())}};
}

Phrase ArrestWatch::soundedReason(bool pulseGoesOn) const {
    if (kind_ == AlarmKind::Asystole) {
        return {pulseGoesOn ? PULSEWARD_TEXT("Still no beat in the ECG, although a pulse goes on")
                            : PULSEWARD_TEXT("No beat in the ECG, and no steady pulse")};
    }
    return {pulseGoesOn ? PULSEWARD_TEXT("The ECG still shows fibrillation, although a pulse goes on")
                        : PULSEWARD_TEXT("Fibrillation or flutter in the ECG, and no steady pulse")};
}

} // namespace pulseward
