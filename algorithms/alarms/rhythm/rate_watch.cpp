#include "algorithms/alarms/rhythm/rate_watch.h"

#include "algorithms/alarms/reasons.h"

namespace pulseward {
namespace {

/// The mean rate of so many beats must be past the limit by this share of it.
struct Criterion {
    std::size_t beats;
    double excess;
};

/// The first holds for any ECG. The others believe a clear one sooner, if most of its intervals agree.
constexpr std::array kSlowCriteria{Criterion{5, 0.0}, Criterion{4, 0.0}};
constexpr std::array kFastCriteria{Criterion{17, 0.0}, Criterion{12, 0.0}, Criterion{7, 0.15}};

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

bool mostIntervalsArePast(Beats beats, double limit, Side side) {
    const Beats later = beats.subspan(1);
    const auto past = [&](const Beat& beat) { return isPast(perMinute(intervalOf(beat)), limit, side); };
    return 2 * std::ranges::count_if(later, past) > std::ssize(later);
}

std::optional<Stretch> stretchPast(const RhythmEvidence& evidence, double limit, Side side) {
    using Criteria = std::span<const Criterion>;
    const Criteria criteria = side == Side::Low ? Criteria(kSlowCriteria) : Criteria(kFastCriteria);
    for (const Criterion& criterion : criteria) {
        const Beats beats = evidence.beats.last(criterion.beats);
        if (beats.empty() || evidence.now - beats.back().time > kStaleAfter) {
            continue;
        }
        const double rate =
            perMinute((beats.back().time - beats.front().time) / static_cast<double>(beats.size() - 1));
        const double needed = limit * (side == Side::Low ? 1.0 - criterion.excess : 1.0 + criterion.excess);
        if (isPast(rate, needed, side) && (&criterion == criteria.data() ||
                                           (isClear(beats) && mostIntervalsArePast(beats, needed, side)))) {
            return Stretch{beats.front().time, rate};
        }
    }
    return std::nullopt;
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
    const auto stretch = stretchPast(evidence, slow ? limit + slack : limit - slack, side_);
    if (!stretch) {
        *this = RateWatch(side_);
        return {};
    }
    onset_ = onset_.value_or(stretch->start);
    if (const auto pulse = sounded_ ? std::nullopt : normalPulse(evidence, *onset_)) {
        heldSince_ = heldSince_.value_or(evidence.now);
        return evidence.now - *heldSince_ < kLongestHold ? heldVerdict(kind, *onset_, *pulse)
                                                         : checkElectrodesVerdict(kind, *onset_, *pulse);
    }
    // A rate that is back inside the limit, though not yet clear of it, keeps an alarm but starts none.
    if (!sounded_ && !isPast(stretch->rate, limit, side_)) {
        *this = RateWatch(side_);
        return {};
    }
    sounded_ = true;
    const Breach breach{Vital::HeartRate, stretch->rate, limit};
    return {.alarm = Condition{Priority::High, *onset_, pastLimitReason(breach, side_), breach}};
}

} // namespace pulseward
