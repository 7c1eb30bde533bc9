#include "algorithms/motion/posture_tracker.h"

namespace pulseward {
namespace {

constexpr double kUprightDegrees = 45.0;
/// A patient who walks is upright, though bent this far over a frame.
constexpr double kStoopedDegrees = 60.0;
/// These two are turns about the spine, so raising the head of the bed changes neither.
constexpr double kSupineDegrees = 35.0;
constexpr double kProneDegrees = 135.0;
/// A posture ends this far past its boundary.
constexpr double kHysteresisDegrees = 6.0;
/// The upward direction needs this long to settle when a sensor begins.
constexpr int kFirstTicks = 2 * kTicksPerSecond;
constexpr Duration kShownAfter = 1500ms;
/// Longer than bending to pick something up.
constexpr Duration kLyingAfter = 6s;
/// A shorter change of posture gives the skin no rest.
constexpr Duration kTurnAfter = 15s;
/// Leaving a chair lifts the chest by some 0.4 m; a shrug or a shuffle by under 0.1 m.
constexpr double kLeastRiseM = 0.2;
/// A patient who has not walked for this long has probably sat down.
constexpr Duration kLongestStand = 2min;

Posture postureOf(const AccelVector& up, const TorsoAxes& axes, Posture present) {
    const auto favour = [&](Posture posture, bool contested) {
        if (present == posture) {
            return kHysteresisDegrees;
        }
        return contested ? -kHysteresisDegrees : 0.0;
    };
    if (up.degreesTo(axes.toHead) <= kUprightDegrees + favour(Posture::Upright, isLying(present))) {
        return Posture::Upright;
    }
    const double rightward = up.dot(axes.toRight);
    const double roll = AccelVector{0.0, rightward, up.dot(axes.outOfChest)}.degreesTo({0.0, 0.0, 1.0});
    const Posture side = rightward > 0.0 ? Posture::Left : Posture::Right;
    if (roll <= kSupineDegrees + favour(Posture::Supine, present == side)) {
        return Posture::Supine;
    }
    return roll >= kProneDegrees - favour(Posture::Prone, present == side) ? Posture::Prone : side;
}

} // namespace

void PostureTracker::setAxes(const TorsoAxes& axes) {
    *this = {};
    axes_ = axes;
}

bool PostureTracker::canWalk(const WornSensor& chest) const {
    return chest.up().degreesTo(axes_.toHead) <= kStoopedDegrees;
}

void PostureTracker::process(const WornSensor& chest, Instant now, MotionState& state) {
    if (chest.liveTicks() < kFirstTicks) {
        seen_ = shown_ = {};
        legs_ = Posture::Upright;
        state.posture = Posture::Unknown;
        return;
    }
    followTorso(state.activity == Activity::Walking ? Posture::Upright
                                                    : postureOf(chest.up(), axes_, shown_.posture),
                now);
    noteChanges(now, state);
    followLegs(gauge_.process(chest), now, state);
    state.posture = shown_.posture == Posture::Upright ? legs_ : shown_.posture;
}

void PostureTracker::followTorso(Posture posture, Instant now) {
    if (posture != seen_.posture) {
        seen_ = {posture, now};
    }
    if (posture != shown_.posture &&
        (shown_.posture == Posture::Unknown || now - seen_.since >= kShownAfter)) {
        shown_ = seen_;
    }
}

void PostureTracker::noteChanges(Instant now, MotionState& state) {
    const Posture posture = shown_.posture;
    if (settled_ == Posture::Unknown) {
        settled_ = borne_ = posture;
        lastOnFeet_ = now;
        state.lastTurn = state.lastTurn.value_or(now);
    }
    if (isLying(settled_) && posture == Posture::Upright) {
        settled_ = posture;
        state.lastRose = now;
    } else if (!isLying(settled_) && isLying(posture) && now - shown_.since >= kLyingAfter) {
        settled_ = posture;
        state.lastLayDown = now;
    }
    if (posture != borne_ && now - shown_.since >= kTurnAfter) {
        borne_ = posture;
        state.lastTurn = now;
        ++state.turns;
    }
}

void PostureTracker::followLegs(std::optional<double> riseM, Instant now, MotionState& state) {
    const bool walked = walking_;
    walking_ = state.activity == Activity::Walking;
    if (shown_.posture != Posture::Upright) {
        legs_ = Posture::Upright;
        if (isLying(settled_)) {
            lastOnFeet_.reset();
        }
    } else if (walking_ || riseM >= kLeastRiseM) {
        const bool wasOnFeet =
            legs_ == Posture::Standing || (lastOnFeet_ && now - *lastOnFeet_ < kLongestStand);
        if (!walking_ || !wasOnFeet) {
            state.lastRose = now;
        }
        legs_ = Posture::Standing;
        state.lastTurn = lastOnFeet_ = now;
    } else if (riseM && *riseM <= -kLeastRiseM) {
        legs_ = Posture::Sitting;
        lastOnFeet_.reset();
    } else if (walked || (legs_ == Posture::Standing && now - *lastOnFeet_ >= kLongestStand)) {
        // Sitting down at the end of a walk, or slowly, cannot be seen.
        legs_ = Posture::Upright;
    }
}

} // namespace pulseward
