#include "algorithms/alarms/limit_watch.h"

#include "algorithms/alarms/reasons.h"

namespace pulseward {
namespace {

/// A return inside a limit for no longer than this neither restarts the wait nor ends the alarm.
constexpr int kBriefReturnSeconds = 2;
/// How long a wait or an alarm outlives its number. A failing circulation often takes the signal with it, so
/// this is long enough for someone to come and look.
constexpr Duration kLongestDashes = 60s;

} // namespace

void LimitWatch::Spell::observe(bool past, Instant now) {
    if (past) {
        onset = onset.value_or(now);
        secondsInside = 0;
    } else if (onset && ++secondsInside > kBriefReturnSeconds) {
        onset.reset();
    }
}

bool LimitWatch::Spell::hasLasted(Duration delay, Instant now) const {
    return onset && secondsInside == 0 && now - *onset >= delay;
}

void LimitWatch::observe(const std::optional<Observation>& observation, const VitalLimits& limits,
                         Instant now) {
    held_ = false;
    const std::optional<LimitPair>& pair = limits.on(side_);
    if (!pair) {
        *this = LimitWatch(side_);
        return;
    }
    if (!observation) {
        observeDashes(*pair, now);
        return;
    }
    dashesSince_.reset();
    lost_ = false;

    const bool pastOuter = isPast(observation->value, pair->outer, side_);
    const bool pastInner = isPast(observation->value, pair->inner, side_) ||
                           (observation->headingFor && isPast(*observation->headingFor, pair->inner, side_));
    outer_.observe(pastOuter, now);
    inner_.observe(pastInner, now);

    // Nobody can watch a blanked estimate drift, so it does not get the long delay.
    const Duration innerDelay = observation->headingFor ? limits.outerDelay : limits.innerDelay;
    if (!inner_.onset) {
        priority_.reset();
    } else if (outer_.hasLasted(limits.outerDelay, now)) {
        priority_ = Priority::High;
    } else if (priority_ ? pastInner && !outer_.onset : inner_.hasLasted(innerDelay, now)) {
        priority_ = Priority::Medium;
    }

    if (priority_ == Priority::High ? pastOuter : pastInner) {
        cause_ = *observation;
        limit_ = priority_ == Priority::High ? pair->outer : pair->inner;
    }
}

void LimitWatch::hold(const VitalLimits& limits, Instant now) {
    if (!limits.on(side_)) {
        *this = LimitWatch(side_);
    } else if (inner_.onset) {
        held_ = true;
        dashesSince_ = now;
    }
}

void LimitWatch::observeDashes(const LimitPair& pair, Instant now) {
    if (!inner_.onset) {
        return;
    }
    dashesSince_ = dashesSince_.value_or(now);
    if (now - *dashesSince_ < kLongestDashes) {
        return;
    }
    const bool wasCauseForAlarm = priority_ || isPast(cause_.value, pair.outer, side_);
    inner_ = {};
    outer_ = {};
    priority_.reset();
    lost_ = wasCauseForAlarm;
}

std::optional<Condition> LimitWatch::condition() const {
    if (held_ && !priority_ && inner_.onset) {
        return Condition{Priority::Medium, *inner_.onset, heldByCuffReason(cause_.vital), std::nullopt,
                         Outcome::Held};
    }
    if (!priority_ || !inner_.onset) {
        return std::nullopt;
    }
    const Breach breach{cause_.vital, cause_.value, limit_};
    if (cause_.headingFor) {
        return Condition{*priority_, *inner_.onset, maybePastLimitReason(cause_.vital, limit_, side_)};
    }
    if (dashesSince_) {
        return Condition{*priority_, *inner_.onset, lastPastLimitReason(breach, side_)};
    }
    return Condition{*priority_, *inner_.onset, pastLimitReason(breach, side_), breach};
}

std::optional<Vital> LimitWatch::lostNumber() const {
    return lost_ && announced_ ? std::optional(cause_.vital) : std::nullopt;
}

void LimitWatch::forgetIfDashes() {
    if (dashesSince_) {
        *this = LimitWatch(side_);
    }
}

} // namespace pulseward
