#include "algorithms/pressure/pulse_arrival_timer.h"

#include "algorithms/pulse/pulse_monitor.h"

namespace pulseward {
namespace {

/// No pulse reaches a limb sooner; with a monitor's own delay it may take up to the second.
constexpr Duration kShortestLag = 90ms;
constexpr Duration kLongestLag = 1000ms;
/// From a pulse's foot until the detector reports it.
constexpr Duration kDetectionDelay = 500ms;
/// A pulse further than this from the usual lag belongs to another beat, or to none.
constexpr Duration kPairedWithin = 110ms;
constexpr double kLagFollowingRate = 0.1;

constexpr std::size_t kFewestBeatsSearched = 6;
constexpr Duration kSearchedOver = 30s;
constexpr int kBeatsBetweenSearches = 16;
/// The lag changes by less than this from one beat to the next, unless the pairs are wrong.
constexpr Duration kSteadyWithin = 12ms;
/// A longer lag must be this much steadier to win over a shorter one, and over one that is in use.
constexpr double kMarginOverShorter = 1.25;
constexpr double kMarginOverCurrent = 1.5;
/// So many searches in a row must agree before the pairing changes.
constexpr int kDoubtsToChange = 5;

} // namespace

std::span<const PulseArrival> PulseArrivalTimer::process(Instant now, std::span<const Beat> beats,
                                                         std::span<const Pulse> pulses) {
    done_.clear();
    waiting_.insert(waiting_.end(), beats.begin(), beats.end());
    pulses_.insert(pulses_.end(), pulses.begin(), pulses.end());
    while (!pulses_.empty() && now - pulses_.front().foot > kSearchedOver) {
        pulses_.pop_front();
    }
    // Without pulses there is nothing to wait for.
    const Duration wait = pulses_.empty() ? leastWait_ : kLongestLag + kDetectionDelay;
    while (!waiting_.empty() && now - waiting_.front().time > wait) {
        done_.push_back(pair(waiting_.front()));
        waiting_.pop_front();
    }
    return done_;
}

const Pulse* PulseArrivalTimer::nearestPulse(Instant time) const {
    auto found = std::ranges::lower_bound(pulses_, time, {}, &Pulse::foot);
    if (found != pulses_.begin() &&
        (found == pulses_.end() || found->foot - time > time - std::prev(found)->foot)) {
        --found;
    }
    return found != pulses_.end() && abs(found->foot - time) < kPairedWithin ? &*found : nullptr;
}

void PulseArrivalTimer::findLag() {
    struct Candidate {
        Duration lag{};
        double steadiness = 0.0;
    };
    const auto judge = [this](Duration lag) {
        Candidate result;
        double pairs = 0.0;
        std::optional<Duration> before;
        for (const Instant beat : pastBeats_) {
            const Pulse* pulse = nearestPulse(beat + lag);
            if (pulse != nullptr && pulse->quality >= kCleanPulseQuality) {
                const Duration own = pulse->foot - beat;
                const double change = before ? (own - *before) / kSteadyWithin : 1.0;
                result.steadiness += 1.0 / (1.0 + change * change);
                result.lag += own;
                pairs += 1.0;
                before = own;
            }
        }
        result.lag /= std::max(pairs, 1.0);
        return result;
    };

    // A lag is believed once a third of the beats keep to it.
    Candidate best{{}, static_cast<double>(pastBeats_.size()) / 3.0 / kMarginOverShorter};
    for (Duration lag = kShortestLag + kPairedWithin / 2; lag < kLongestLag; lag += kPairedWithin / 2) {
        const Candidate candidate = judge(lag);
        const double margin = abs(candidate.lag - best.lag) < kPairedWithin ? 1.0 : kMarginOverShorter;
        if (candidate.lag >= kShortestLag && candidate.steadiness > margin * best.steadiness) {
            best = candidate;
        }
    }
    if (best.lag < kShortestLag) {
        return;
    }
    const bool isOther = lag_ && abs(best.lag - *lag_) > kPairedWithin;
    const double margin = lag_ && best.lag > *lag_ ? kMarginOverCurrent : 1.0;
    doubts_ = isOther && best.steadiness > margin * judge(*lag_).steadiness ? doubts_ + 1 : 0;
    if (doubts_ >= kDoubtsToChange) {
        doubts_ = 0;
        ++pairing_;
        lag_ = best.lag;
    } else if (!isOther) {
        lag_ = best.lag;
    }
}

PulseArrival PulseArrivalTimer::pair(const Beat& beat) {
    PulseArrival arrival{beat, std::nullopt};
    if (pulses_.empty()) {
        return arrival;
    }
    if (beat.kind != BeatKind::Ventricular) {
        pastBeats_.push_back(beat.time);
    }
    while (!pastBeats_.empty() && beat.time - pastBeats_.front() > kSearchedOver - 2 * kLongestLag) {
        pastBeats_.pop_front();
    }
    const bool isEarly = pastBeats_.size() < 2 * kFewestBeatsSearched;
    if (pastBeats_.size() >= kFewestBeatsSearched &&
        (++beatsSinceSearch_ >= kBeatsBetweenSearches || (!lag_ && isEarly))) {
        beatsSinceSearch_ = 0;
        findLag();
    }
    const Pulse* pulse = lag_ ? nearestPulse(beat.time + *lag_) : nullptr;
    if (pulse != nullptr && pulse->quality >= kCleanPulseQuality && pulse->foot - beat.time >= kShortestLag &&
        pulse->foot - beat.time <= kLongestLag + kPairedWithin) {
        arrival.pulse = *pulse;
        arrival.pairing = pairing_;
        arrival.beat.pat = pulse->foot - beat.time;
        if (beat.kind != BeatKind::Ventricular) {
            *lag_ += kLagFollowingRate * (*arrival.beat.pat - *lag_);
        }
    }
    return arrival;
}

void PulseArrivalTimer::save(Memo& memo) const {
    if (lag_) {
        memo.put("pulse_lag", {seconds(*lag_)});
    }
}

void PulseArrivalTimer::restore(const Memo& memo) {
    if (const auto row = memo.get<1>("pulse_lag")) {
        lag_ = Duration(row->front());
    }
}

} // namespace pulseward
