#include "algorithms/alarms/motion_alarms.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// Someone who is unhurt is getting up by then.
constexpr Duration kStillDownAfter = 10s;
/// A fall sounds for this long even if the patient is up at once.
constexpr Duration kShortestFallAlarm = 10s;
/// Time for someone to come and look.
constexpr Duration kPostureAlarmLasts = 2min;

} // namespace

void MotionAlarms::update(const MotionState& motion, const AlarmOptions& options, Instant now) {
    const bool fell = motion.lastFall != motion_.lastFall;
    const bool wasStillDown = isStillDown();
    motion_ = motion;
    options_ = options;
    now_ = now;
    if (fell) {
        fallSeen_ = now;
    }
    fallIsNews_ = fell || (isStillDown() && !wasStillDown);
    if (motion.activity == Activity::Walking) {
        lastWalked_ = now;
    }
}

bool MotionAlarms::isStillDown() const {
    return motion_.lastFall && motion_.downSinceFall && now_ - *motion_.lastFall >= kStillDownAfter;
}

std::optional<Condition> MotionAlarms::fall() const {
    if (!options_.onFall || !motion_.lastFall ||
        (!motion_.downSinceFall && now_ - fallSeen_ >= kShortestFallAlarm)) {
        return std::nullopt;
    }
    const Instant impact = *motion_.lastFall;
    return Condition{Priority::High, impact,
                     isStillDown() ? Phrase{PULSEWARD_TEXT("The patient is still down %1 after a fall"),
                                            {Measure{std::floor(seconds(now_ - impact)), Quantity::Seconds}}}
                                   : Phrase{PULSEWARD_TEXT("The patient has fallen")}};
}

std::optional<Condition> MotionAlarms::convulsion() const {
    if (!options_.onConvulsion || motion_.activity != Activity::Convulsing) {
        return std::nullopt;
    }
    return Condition{Priority::High,
                     motion_.activitySince,
                     {PULSEWARD_TEXT("Strong, rhythmic shaking that goes on, as in a seizure")}};
}

std::optional<Condition> MotionAlarms::immobility() const {
    if (!options_.onImmobility || !motion_.lastTurn) {
        return std::nullopt;
    }
    const Instant since = std::max(*motion_.lastTurn, lastWalked_);
    const Duration still = now_ - since;
    if (still < options_.immobileAfter) {
        return std::nullopt;
    }
    const double hours = std::floor(still / 1h);
    return Condition{Priority::Medium,
                     since,
                     {PULSEWARD_TEXT("No turn for %1 h %2 min: risk of pressure sores"),
                      {Measure{hours}, Measure{std::floor((still - hours * 1h) / 1min)}}}};
}

bool MotionAlarms::isLatestChange(std::optional<Instant> change, std::optional<Instant> opposite) const {
    return change && change > opposite && now_ - *change < kPostureAlarmLasts;
}

std::optional<Condition> MotionAlarms::gotUp() const {
    if (!options_.onGettingUp || !isLatestChange(motion_.lastRose, motion_.lastLayDown)) {
        return std::nullopt;
    }
    return Condition{Priority::Medium,
                     motion_.lastRose.value_or(now_),
                     {PULSEWARD_TEXT("The patient has sat or stood up")}};
}

std::optional<Condition> MotionAlarms::layDown() const {
    if (!options_.onLyingDown || !isLatestChange(motion_.lastLayDown, motion_.lastRose)) {
        return std::nullopt;
    }
    return Condition{
        Priority::Medium, motion_.lastLayDown.value_or(now_), {PULSEWARD_TEXT("The patient has lain down")}};
}

} // namespace pulseward
