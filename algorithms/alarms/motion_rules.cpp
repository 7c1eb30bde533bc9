#include "algorithms/alarms/motion_rules.h"

#include "algorithms/alarms/corrupted_numbers.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr Duration kLongestWalkingHold = 10min;
/// Most seizures are over by then.
constexpr Duration kLongestViolentHold = 2min;
/// Long enough for every number to come back and be judged, so only this much rest renews a hold.
constexpr Duration kRest = 2min;
/// The numbers are averages, which carry the walk in them for this long.
constexpr Duration kSettling = 20s;
/// The pressure dips on rising, until the reflexes have caught up.
constexpr Duration kDipAfterRising = 3min;
constexpr double kDipShare = 0.1;

bool isPressure(Vital vital) {
    return vital == Vital::Sys || vital == Vital::Dia || vital == Vital::Map;
}

} // namespace

Phrase heldByMotionReason(Text title, MotionHold hold) {
    return {hold == MotionHold::Walking   ? PULSEWARD_TEXT("%1 held: the patient is walking")
            : hold == MotionHold::Falling ? PULSEWARD_TEXT("%1 held: the patient is falling")
                                          : PULSEWARD_TEXT("%1 held: the patient is convulsing"),
            {std::move(title)}};
}

VitalLimits LimitShift::appliedTo(VitalLimits limits, Vital vital) const {
    const auto shift = [range = settableRange(vital)](std::optional<LimitPair>& pair, double factor) {
        if (pair) {
            pair = LimitPair{std::clamp(pair->inner * factor, range.lowest, range.highest),
                             std::clamp(pair->outer * factor, range.lowest, range.highest)};
        }
    };
    shift(limits.low, low);
    shift(limits.high, high);
    return limits;
}

void MotionRules::Bout::observe(bool moving, Instant now) {
    if (moving) {
        start = start.value_or(now);
        last = now;
    } else if (now - last >= kRest) {
        start.reset();
    }
}

void MotionRules::update(const MotionState& motion, Instant now) {
    now_ = now;
    activity_ = motion.activity;
    const bool violent = isViolent(activity_);
    const bool down = violent || isLying(motion.posture);
    if (activity_ == Activity::Walking) {
        lastStep_ = now;
    } else if (down) {
        lastStep_.reset();
    }
    walking_ = lastStep_ && now - *lastStep_ <= kSettling;
    justRose_ = !down && motion.lastRose && now - *motion.lastRose < kDipAfterRising;
    anyBout_.observe(walking_ || violent, now);
    violentBout_.observe(violent, now);
}

LimitShift MotionRules::shiftOf(Vital vital, const AlarmOptions& options) const {
    LimitShift shift;
    if (justRose_ && isPressure(vital)) {
        shift.low -= kDipShare;
    }
    if (walking_ && isPressure(vital)) {
        shift.high += options.walkingPressureRise;
    }
    if (walking_ && vital == Vital::HeartRate) {
        shift.high += options.walkingHeartRateRise;
    }
    return shift;
}

MotionHold MotionRules::holdOnLimits(Vital vital) const {
    return hold(vital == Vital::Resp || vital == Vital::Spo2);
}

MotionHold MotionRules::holdOnPoorSignal(Vital vital) const {
    return hold(vital == Vital::Resp || vital == Vital::Spo2 || vital == Vital::PulseRate ||
                isPressure(vital));
}

MotionHold MotionRules::hold(bool spoiltByWalking) const {
    const bool spent = spoiltByWalking && anyBout_.hasLasted(kLongestWalkingHold, now_);
    if (isViolent(activity_)) {
        if (spent || violentBout_.hasLasted(kLongestViolentHold, now_)) {
            return MotionHold::Expired;
        }
        return activity_ == Activity::Falling ? MotionHold::Falling : MotionHold::Convulsing;
    }
    if (walking_ && spoiltByWalking) {
        return spent ? MotionHold::Expired : MotionHold::Walking;
    }
    return MotionHold::None;
}

} // namespace pulseward
