#pragma once

#include "algorithms/signal/channel.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/memo.h"
#include "algorithms/signal/samples.h"

#include <array>

namespace pulseward {

constexpr Pressure kPerMetreOfBlood = 78_mmHg;

/// The arm at one moment.
struct ArmPose {
    /// How much lower the mean pressure along the arm is than at the shoulder, lagged as pulse timing is.
    /// While a sensor is silent it keeps its last value.
    Pressure hydrostatic;
    bool moving = false;
};

/// Follows the height of the arm from accelerometers on the upper arm and the wrist. A segment without one
/// counts as level.
class ArmTracker {
public:
    explicit ArmTracker(const Channels& channels);

    void process(const Tick& tick);

    void setBodyHeight(std::optional<double> heightCm);
    /// Takes each sensor's present "down" as the axis of its segment. Call it while the arm hangs.
    void takeAsHanging();

    bool hasSensors() const { return upperArm_.channels || forearm_.channels; }
    /// These three are absent while a sensor is silent.
    std::optional<double> wristHeightM() const;
    std::optional<double> elbowHeightM() const;
    std::optional<Pressure> hydrostatic() const;
    /// For a time in the last few seconds.
    ArmPose poseAt(Instant time) const;

    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    using Vector = std::array<double, 3>;

    struct Segment {
        Segment(const Channels& all, Role x, Role y, Role z);

        void process(const Tick& tick);
        /// The cosine of its angle to straight down.
        std::optional<double> downness() const;

        std::optional<std::array<std::size_t, 3>> channels;
        Vector towardHand{1.0, 0.0, 0.0};
        /// What the sensor reads, smoothed, in g.
        std::optional<Vector> up;
        Instant lastHeard;
        bool moving = false;
    };

    Segment upperArm_;
    Segment forearm_;
    double lengthM_;
    std::optional<Pressure> lagged_;
    std::optional<Instant> lastMoved_;
    History<ArmPose> poses_;
};

} // namespace pulseward
