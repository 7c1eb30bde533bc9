#include "algorithms/alarms/rhythm/rate_watch.h"

#include "algorithms/alarms/reasons.h"

namespace pulseward {
namespace {

constexpr std::size_t kSlowBeats = 5;
constexpr std::size_t kFastBeats = 17;
/// Once begun, the condition lasts until the rate is this share back inside its limit.
constexpr double kHysteresis = 0.05;
/// A pulse contradicts the ECG if it is this share inside the limit.
constexpr double kNormalMargin = 0.15;
constexpr double kMostUnevenness = 1.5;
constexpr Duration kLongestHold = 30s;
constexpr Duration kStaleAfter = 4500ms;

struct Stretch {
    Instant start;
    double rate = 0.0;
};

/// The last `count` beats, if no gap in the signal lies among them.
std::optional<Stretch> lastBeats(const RhythmEvidence& evidence, std::size_t count) {
    const auto& beats = evidence.beats;
    if (beats.size() < count || evidence.now - beats.back().time > kStaleAfter) {
        return std::nullopt;
    }
    const auto first = beats.end() - static_cast<std::ptrdiff_t>(count);
    if (!std::all_of(first + 1, beats.end(), [](const Beat& beat) { return beat.rr.has_value(); })) {
        return std::nullopt;
    }
    return Stretch{first->time,
                   perMinute((beats.back().time - first->time) / static_cast<double>(count - 1))};
}

} // namespace

double RateWatch::limitOf(const RhythmEvidence& evidence) const {
    const AlarmOptions& options = evidence.options;
    return side_ == Side::Low
               ? options.bradycardiaBelow
               : options.tachycardiaAbove * (1.0 + (evidence.walking ? options.walkingHeartRateRise : 0.0));
}

std::optional<PulseTrain> RateWatch::normalPulse(const RhythmEvidence& evidence, Instant since) const {
    const double normal =
        limitOf(evidence) * (side_ == Side::Low ? 1.0 + kNormalMargin : 1.0 - kNormalMargin);
    for (const PulseWitness& witness : evidence.pulses) {
        auto train = witness.trainSince(since);
        if (train && !isPast(train->rate, normal, side_) && train->unevenness < kMostUnevenness) {
            return train;
        }
    }
    return std::nullopt;
}

RhythmVerdict RateWatch::judge(const RhythmEvidence& evidence) {
    const bool slow = side_ == Side::Low;
    const AlarmKind kind = slow ? AlarmKind::Bradycardia : AlarmKind::Tachycardia;
    const double limit = limitOf(evidence);
    const double slack = onset_ ? kHysteresis * limit : 0.0;
    const auto stretch = lastBeats(evidence, slow ? kSlowBeats : kFastBeats);
    if (!stretch || !isPast(stretch->rate, slow ? limit + slack : limit - slack, side_)) {
        *this = RateWatch(side_);
        return {};
    }
    onset_ = onset_.value_or(stretch->start);
    const Breach breach{Vital::HeartRate, stretch->rate, limit};
    Condition condition{Priority::High, *onset_, pastLimitReason(breach, side_), breach};
    if (const auto pulse = sounded_ ? std::nullopt : normalPulse(evidence, *onset_)) {
        heldSince_ = heldSince_.value_or(evidence.now);
        if (evidence.now - *heldSince_ >= kLongestHold) {
            return checkElectrodesVerdict(kind, *onset_, *pulse);
        }
        condition.reason = heldByPulseReason(titleOf(kind), *pulse);
        condition.outcome = Outcome::Held;
    } else {
        sounded_ = true;
    }
    return {.alarm = std::move(condition)};
}

} // namespace pulseward
