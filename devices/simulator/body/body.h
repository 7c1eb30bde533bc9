#pragma once

#include "devices/simulator/body/arm.h"
#include "devices/simulator/body/arterial_trace.h"
#include "devices/simulator/body/chest_blood.h"
#include "devices/simulator/body/heart_field.h"
#include "devices/simulator/body/lungs.h"
#include "devices/simulator/body/reserves.h"
#include "devices/simulator/body/skeleton.h"
#include "devices/simulator/body/soft_tissue.h"

#include <memory>

namespace pulseward {

/// The body moves on in steps of this rate.
constexpr int kBodyRateHz = 250;

/// What there is for a sensor to observe at one moment.
struct BodyState {
    Instant time;
    /// The scenario's condition with the body's own slow swings on top.
    BodyCondition condition;
    HeartVector heartVector;
    /// The lungs' volume above its mean, as a share of a usual breath.
    double inspiration = 0.0;
    /// The blood in the chest above its resting amount, as a share of what a usual beat adds.
    double chestBlood = 0.0;
    Pose pose;
    TissueShift tissue;
    /// In the arm without sensors, which rests at the heart's level.
    Pressure radialPressure;
    /// When the latest pulse reached that wrist.
    Instant pulseArrival;
    /// The artery under the cuff, as a share of its volume at 90 mmHg.
    double lumenUnderCuff = 1.0;
    /// The blood in the fingertip above its usual amount, as a share of a usual pulse.
    double fingerBlood = 0.0;
};

/// The simulated patient, who knows nothing of sensors.
class Body {
public:
    /// With a `trace`, the heart beats as it did there, and the radial pressure is the recorded one.
    Body(std::uint64_t seed, const BodyCondition& initial, const BodyBuild& build,
         std::shared_ptr<const ArterialTrace> trace = {});

    /// Sets the condition that the body varies around. Call it several times a second.
    void follow(const BodyCondition& condition);

    void hear(ArmPrompt prompt) { skeleton_.hear(prompt, state_.time); }
    void hear(PosePrompt prompt) { skeleton_.hear(prompt, state_.time); }

    /// Returns the state at the next step; the first is at time zero. `cuff` presses on the upper arm.
    const BodyState& step(Pressure cuff);

private:
    /// Sends the beat that is due into the arteries, and plans the next.
    void beat(Instant now);
    Heartbeat nextRecordedBeat(Instant now);
    void followTrace(BodyCondition& condition) const;

    Reserves reserves_;
    Lungs lungs_;
    Heart heart_;
    HeartField field_;
    ChestBlood chestBlood_;
    Circulation circulation_;
    Skeleton skeleton_;
    SoftTissue tissue_;
    Arm arm_;
    Wander mayerWaves_;
    Wander arousal_;
    Wander pressureDrift_;
    Wander vascularTone_;
    Wander oxygenDrift_;
    Wander temperatureDrift_;
    std::int64_t steps_ = 0;
    std::optional<Heartbeat> nextBeat_;
    std::shared_ptr<const ArterialTrace> trace_;
    /// The first of its strokes that the heart has not yet planned, and the first that has not yet arrived.
    std::int64_t strokeToPlan_ = 0;
    std::int64_t strokeToArrive_ = 0;
    BodyState state_;
};

} // namespace pulseward
