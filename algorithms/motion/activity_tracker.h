#pragma once

#include "algorithms/motion/activity_model.h"
#include "algorithms/motion/feature_stream.h"
#include "algorithms/motion/posture.h"

namespace pulseward {

/// Runs the classifiers on one sensor, and steadies their answers.
class ActivityTracker {
public:
    explicit ActivityTracker(StateClassifiers classifiers) : classifiers_(std::move(classifiers)) {}

    /// Call it after each tick that the sensor has processed. `axis` runs along the torso or the forearm.
    void process(const WornSensor& sensor, const AccelVector& axis = TorsoAxes().toHead);

    /// Never Falling.
    Activity activity() const { return activity_; }
    std::optional<double> cadence() const { return cadence_; }
    /// Whether this tick has shown that the impact kImpactJudgedAfterSeconds ago was a fall.
    bool hasFallen() const { return fallen_; }

private:
    /// A yes or no that changes only when contradicted for several windows in a row.
    struct Verdict {
        void update(bool seen, int windowsToStart, int windowsToEnd);

        bool holds = false;
        int contradicted = 0;
    };

    void judge(const MotionWindow& window, const WindowFeatures& lasting);

    StateClassifiers classifiers_;
    FeatureStream features_;
    Verdict walking_;
    Verdict convulsing_;
    Activity activity_ = Activity::Unknown;
    std::optional<double> cadence_;
    bool fallen_ = false;
};

} // namespace pulseward
