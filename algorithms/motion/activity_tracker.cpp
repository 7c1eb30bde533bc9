#include "algorithms/motion/activity_tracker.h"

namespace pulseward {
namespace {

// A window comes each second.
/// Walking relaxes alarms, so one window is not enough; turning at a door does not end it.
constexpr int kWindowsToStartWalking = 2;
constexpr int kWindowsToEndWalking = 3;
/// The features of a convulsion have already lasted. A lull in one does not make it two.
constexpr int kWindowsToStartConvulsing = 1;
constexpr int kWindowsToEndConvulsing = 3;

} // namespace

void ActivityTracker::Verdict::update(bool seen, int windowsToStart, int windowsToEnd) {
    contradicted = seen == holds ? 0 : contradicted + 1;
    if (contradicted >= (holds ? windowsToEnd : windowsToStart)) {
        *this = {seen, 0};
    }
}

void ActivityTracker::process(const WornSensor& sensor, const AccelVector& axis) {
    const FeatureStream::Update& update = features_.process(sensor, axis);
    fallen_ = update.impact && classifiers_.falling.accepts(*update.impact);
    if (update.window) {
        judge(*update.window, update.lasting);
    } else if (sensor.liveTicks() == 0) {
        walking_ = convulsing_ = {};
        activity_ = Activity::Unknown;
        cadence_.reset();
    }
}

void ActivityTracker::judge(const MotionWindow& window, const WindowFeatures& lasting) {
    const bool resting = classifiers_.resting.accepts(window.features);
    walking_.update(!resting && classifiers_.walking.accepts(window.features), kWindowsToStartWalking,
                    resting ? 1 : kWindowsToEndWalking);
    convulsing_.update(!resting && !classifiers_.resting.accepts(lasting) &&
                           classifiers_.convulsing.accepts(lasting),
                       kWindowsToStartConvulsing, kWindowsToEndConvulsing);
    if (convulsing_.holds) {
        activity_ = Activity::Convulsing;
    } else if (walking_.holds) {
        activity_ = Activity::Walking;
    } else {
        activity_ = resting ? Activity::Resting : Activity::Moving;
    }
    cadence_ = activity_ == Activity::Walking ? window.stepRate : window.rhythm;
    if (resting) {
        cadence_.reset();
    }
}

} // namespace pulseward
