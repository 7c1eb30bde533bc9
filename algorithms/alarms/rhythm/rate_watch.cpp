#include "algorithms/alarms/rhythm/rate_watch.h"

#include "algorithms/alarms/reasons.h"

namespace pulseward {
namespace {

/// A rate within this share of its limit is near it. Once begun, a condition lasts while it is.
constexpr double kNearShare = 0.05;

/// The mean rate of so many beats must be past the limit by this share of it.
struct Criterion {
    std::size_t beats;
    double excess;
};

/// The first holds for any ECG. The others believe a clear one sooner, if most of its intervals agree. A slow
/// rate that is only near the limit must be past it in its newest beats.
constexpr std::array kSlowCriteria{Criterion{5, 0.0}, Criterion{4, -kNearShare}};
constexpr std::size_t kNewestBeats = 3;
constexpr std::array kFastCriteria{Criterion{17, 0.0}, Criterion{12, 0.0}, Criterion{7, 0.15}};

/// A pulse contradicts the ECG if it is this share inside the limit.
constexpr double kNormalMargin = 0.15;
constexpr double kMostUnevenness = 1.5;
constexpr Duration kLongestRateHold = 30s;
constexpr Duration kStaleAfter = 4500ms;

struct Stretch {
    Instant start;
    double rate = 0.0;
};

double rateOf(Beats beats) {
    return perMinute((beats.back().time - beats.front().time) / static_cast<double>(beats.size() - 1));
}

double beyond(double limit, double share, Side side) {
    return limit * (side == Side::Low ? 1.0 - share : 1.0 + share);
}

/// Tells a changed rate from a pause or a few premature beats.
bool mostIntervalsAreNear(Beats beats, double limit, Side side) {
    const Beats later = beats.subspan(1);
    const auto isNear = [&](const Beat& beat) {
        return isPast(perMinute(intervalOf(beat)), beyond(limit, -kNearShare, side), side);
    };
    return 2 * std::ranges::count_if(later, isNear) > std::ssize(later);
}

std::optional<Stretch> stretchPast(const RhythmEvidence& evidence, double limit, Side side) {
    using Criteria = std::span<const Criterion>;
    const Criteria criteria = side == Side::Low ? Criteria(kSlowCriteria) : Criteria(kFastCriteria);
    for (const Criterion& criterion : criteria) {
        const Beats beats = evidence.beats.last(criterion.beats);
        if (beats.empty() || evidence.now - beats.back().time > kStaleAfter ||
            !isPast(rateOf(beats), beyond(limit, criterion.excess, side), side)) {
            continue;
        }
        const double rate = rateOf(isPast(rateOf(beats), limit, side) ? beats : beats.last(kNewestBeats));
        const bool believed =
            &criterion == criteria.data() || (isClear(beats) && mostIntervalsAreNear(beats, limit, side));
        if (believed && isPast(rate, limit, side)) {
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
    const double normal = beyond(limitOf(evidence), -kNormalMargin, side_);
    for (const PulseWitness& witness : evidence.pulses) {
        auto train = witness.trainSince(since);
        if (train && !isPast(train->rate, normal, side_) && train->unevenness < kMostUnevenness) {
            return train;
        }
    }
    return std::nullopt;
}

RhythmVerdict RateWatch::judge(const RhythmEvidence& evidence) {
    const AlarmKind kind = side_ == Side::Low ? AlarmKind::Bradycardia : AlarmKind::Tachycardia;
    const double limit = limitOf(evidence);

    const auto stretch = stretchPast(evidence, onset_ ? beyond(limit, -kNearShare, side_) : limit, side_);
    if (!stretch) {
        *this = RateWatch(side_);
        return {};
    }
    onset_ = onset_.value_or(stretch->start);
    if (const auto pulse = sounded_ ? std::nullopt : normalPulse(evidence, *onset_)) {
        heldSince_ = heldSince_.value_or(evidence.now);
        return evidence.now - *heldSince_ < kLongestRateHold ? heldVerdict(kind, *onset_, *pulse)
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
