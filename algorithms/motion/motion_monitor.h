#pragma once

#include "algorithms/motion/activity_tracker.h"
#include "algorithms/motion/pose_guide.h"
#include "algorithms/motion/posture_tracker.h"
#include "algorithms/requests.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

/// Posture, activity and falls, from a chest sensor, a wrist sensor or both.
class MotionMonitor {
public:
    /// Without a model it uses the built-in one.
    explicit MotionMonitor(const Channels& channels, const std::shared_ptr<const ActivityModel>& model = {});

    void process(const Tick& tick);
    /// Ignores all but the requests of the pose calibration.
    void obey(const Request& request);

    const MotionState& state() const { return state_; }
    const PoseCalibrationStatus& poseStatus() const { return guide_.status(); }

    /// Keeps the torso's axes, if a pose calibration has found them.
    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    MotionMonitor(const Channels& channels, const ActivityModel& model);

    void updateDegree();
    void updateFall();
    void updateActivity();
    Activity jointActivity() const;

    std::optional<WornSensor> chest_;
    std::optional<WornSensor> arm_;
    std::optional<WornSensor> wrist_;
    ActivityTracker chestActivity_;
    ActivityTracker wristActivity_;
    PostureTracker posture_;
    PoseGuide guide_;
    double chestFingerprint_;
    bool hasOwnAxes_ = false;
    Instant now_;
    std::optional<Instant> lastDisturbed_;
    std::optional<Instant> lastUpright_;
    Instant wristCalmAt_; ///< When the wrist was last not convulsing.
    MotionState state_;
};

} // namespace pulseward
