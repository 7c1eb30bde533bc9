#include "algorithms/motion/motion_monitor.h"

namespace pulseward {
namespace {

/// About the swing of an arm in a brisk walk.
constexpr double kFullDegreeG = 0.5;
/// Shifts the blood in a finger about as much as a pulse does.
constexpr double kDisturbingG = 0.1;
constexpr Duration kPulseRecovery = 1s;
constexpr Duration kJudgedAfter{kImpactJudgedAfterSeconds};
/// From the impact. Another impact within this time belongs to the same fall.
constexpr Duration kFallLasts = kJudgedAfter + 4s;
/// From the last moment upright to the impact, at most.
constexpr Duration kLongestDescent = 2s;
/// An arm that shakes on an upright, steady torso is more often brushing teeth, which goes in shorter bouts.
constexpr Duration kArmAloneFor = 20s;

bool isLive(const std::optional<WornSensor>& sensor) {
    return sensor && sensor->liveTicks() > 0;
}

} // namespace

MotionMonitor::MotionMonitor(const Channels& channels, const std::shared_ptr<const ActivityModel>& model)
    : MotionMonitor(channels, model ? *model : *builtInActivityModel()) {}

MotionMonitor::MotionMonitor(const Channels& channels, const ActivityModel& model)
    : chest_(WornSensor::find(channels, WornAt::Chest)), arm_(WornSensor::find(channels, WornAt::Arm)),
      wrist_(WornSensor::find(channels, WornAt::Wrist)), chestActivity_(model.chest),
      wristActivity_(model.wrist), guide_(chest_.has_value()),
      chestFingerprint_(fingerprint(channels, std::array{Role::ChestX, Role::ChestY, Role::ChestZ})) {}

void MotionMonitor::obey(const Request& request) {
    if (std::holds_alternative<StartPoseCalibration>(request)) {
        guide_.start(now_);
    } else if (std::holds_alternative<ConfirmPose>(request)) {
        guide_.confirm(now_);
    } else if (std::holds_alternative<CancelPoseCalibration>(request)) {
        guide_.cancel();
    }
}

void MotionMonitor::process(const Tick& tick) {
    if (!chest_ && !arm_ && !wrist_) {
        return;
    }
    now_ = tick.end;
    state_.sensorOff = false;
    for (std::optional<WornSensor>* sensor : {&chest_, &arm_, &wrist_}) {
        if (*sensor) {
            (*sensor)->process(tick);
            state_.sensorOff = state_.sensorOff || (*sensor)->isOff();
        }
    }
    if (chest_) {
        if (const auto axes = guide_.process(*chest_, now_)) {
            posture_.setAxes(*axes);
            hasOwnAxes_ = true;
        }
        posture_.process(*chest_, now_, state_);
        chestActivity_.process(*chest_, posture_.axes().toHead);
    }
    if (wrist_) {
        wristActivity_.process(*wrist_);
    }
    updateDegree();
    updateFall();
    updateActivity();
}

void MotionMonitor::updateDegree() {
    double unrest = 0.0;
    for (const std::optional<WornSensor>* sensor : {&wrist_, &arm_, &chest_}) {
        if (isLive(*sensor)) {
            unrest = (*sensor)->unrest();
            break;
        }
    }
    if (unrest >= kDisturbingG) {
        lastDisturbed_ = now_;
    }
    state_.degree = std::min(unrest / kFullDegreeG, 1.0);
    state_.disturbsPulse = lastDisturbed_ && now_ - *lastDisturbed_ <= kPulseRecovery;
}

void MotionMonitor::updateFall() {
    const Instant impact = now_ - kJudgedAfter;
    if (isUpright(state_.posture)) {
        lastUpright_ = now_;
    }
    // An arm can be flung about in a chair or in bed, so the wrist is believed only if the torso went down
    // with it, or was not seen.
    const bool torsoSeen = chest_ && static_cast<double>(chest_->liveTicks()) * kTickLength > kJudgedAfter;
    const bool wentDown = isLying(state_.posture) && lastUpright_ >= impact - kLongestDescent;
    const bool fell = chestActivity_.hasFallen() || (wristActivity_.hasFallen() && (wentDown || !torsoSeen));
    if (fell && (!state_.lastFall || impact - *state_.lastFall > kFallLasts)) {
        state_.lastFall = impact;
        state_.downSinceFall = true;
    } else if (state_.downSinceFall &&
               (state_.activity == Activity::Walking || state_.lastRose > *state_.lastFall + kJudgedAfter)) {
        state_.downSinceFall = false;
    }
}

Activity MotionMonitor::jointActivity() const {
    const Activity chest = chestActivity_.activity();
    const Activity wrist = wristActivity_.activity();
    if (state_.lastFall && now_ - *state_.lastFall < kFallLasts) {
        return Activity::Falling;
    }
    const bool mayBeGrooming = isUpright(state_.posture) && now_ - wristCalmAt_ < kArmAloneFor &&
                               state_.activity != Activity::Convulsing;
    if (chest == Activity::Convulsing || (wrist == Activity::Convulsing && !mayBeGrooming)) {
        return Activity::Convulsing;
    }
    if (chest == Activity::Unknown) {
        return wrist == Activity::Convulsing ? Activity::Moving : wrist;
    }
    // An arm can swing without the legs, so steps must move an upright torso.
    if (chest == Activity::Walking && posture_.canWalk(*chest_)) {
        return Activity::Walking;
    }
    const bool armRests = wrist == Activity::Resting || wrist == Activity::Unknown;
    return chest == Activity::Resting && armRests ? Activity::Resting : Activity::Moving;
}

void MotionMonitor::updateActivity() {
    if (wristActivity_.activity() != Activity::Convulsing) {
        wristCalmAt_ = now_;
    }
    const Activity activity = jointActivity();
    if (activity != state_.activity) {
        state_.activity = activity;
        state_.activitySince = now_;
    }
    const bool chestLeads = chestActivity_.activity() == Activity::Walking || !wristActivity_.cadence();
    state_.cadence = chestLeads ? chestActivity_.cadence() : wristActivity_.cadence();
}

void MotionMonitor::save(Memo& memo) const {
    if (hasOwnAxes_) {
        const AccelVector& head = posture_.axes().toHead;
        const AccelVector& right = posture_.axes().toRight;
        memo.put("chest_channels", {chestFingerprint_});
        memo.put("torso_axes", {head.x, head.y, head.z, right.x, right.y, right.z});
    }
}

void MotionMonitor::restore(const Memo& memo) {
    const auto row = memo.get<6>("torso_axes");
    if (row && memo.get<1>("chest_channels") == std::array{chestFingerprint_}) {
        const AccelVector head{(*row)[0], (*row)[1], (*row)[2]};
        const AccelVector right{(*row)[3], (*row)[4], (*row)[5]};
        posture_.setAxes({head, right, head.cross(right)});
        hasOwnAxes_ = true;
    }
}

} // namespace pulseward
