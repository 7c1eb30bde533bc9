#include "algorithms/alarms/cuff_watch.h"

#include "algorithms/alarms/reasons.h"

namespace pulseward {
namespace {

/// Long enough to be seen, and for the continuous pressure to settle on the reading.
constexpr Duration kShortestAlarm = 60s;
/// How long the pressure on show must stay inside a limit to overrule the cuff.
constexpr Duration kContradiction = 10s;

} // namespace

void CuffWatch::check(Vital vital, double value, const VitalLimits& limits, Instant now) {
    breach_ = {.vital = vital, .value = value};
    checked_ = now;
    lastUncontradicted_ = now;
    grade(limits, Priority::High);
}

void CuffWatch::observe(std::optional<double> shown, const VitalLimits& limits, Instant now) {
    if (!priority_) {
        return;
    }
    grade(limits, *priority_);
    if (!shown || isPast(*shown, breach_.limit, side_)) {
        lastUncontradicted_ = now;
    }
    if (now - checked_ < kShortestAlarm || now - lastUncontradicted_ < kContradiction) {
        return;
    }
    const std::optional<LimitPair>& pair = limits.on(side_);
    if (priority_ == Priority::High && pair && shown && isPast(*shown, pair->inner, side_)) {
        grade(limits, Priority::Medium);
        lastUncontradicted_ = now;
    } else {
        priority_.reset();
    }
}

void CuffWatch::grade(const VitalLimits& limits, Priority highest) {
    const std::optional<LimitPair>& pair = limits.on(side_);
    if (!pair || !isPast(breach_.value, pair->inner, side_)) {
        priority_.reset();
        return;
    }
    const bool high = highest == Priority::High && isPast(breach_.value, pair->outer, side_);
    priority_ = high ? Priority::High : Priority::Medium;
    breach_.limit = high ? pair->outer : pair->inner;
}

std::optional<Condition> CuffWatch::condition() const {
    if (!priority_) {
        return std::nullopt;
    }
    return Condition{*priority_, checked_, cuffPastLimitReason(breach_, side_), breach_};
}

} // namespace pulseward
