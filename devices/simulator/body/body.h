#pragma once

#include "devices/simulator/body/circulation.h"
#include "devices/simulator/body/heart_field.h"
#include "devices/simulator/body/lungs.h"

namespace pulseward {

/// The body moves on in steps of this rate. A sensor's rate divides it.
constexpr int kBodyRateHz = 250;

/// What there is for a sensor to observe at one moment.
struct BodyState {
    Instant time;
    /// The scenario's condition with the body's own slow swings on top.
    BodyCondition condition;
    HeartVector heartVector;
    /// The lungs' volume above its mean, as a share of a usual breath.
    double inspiration = 0.0;
    Pressure radialPressure;
    /// When the latest pulse reached the wrist.
    Instant pulseArrival;
    /// The blood in the fingertip above its usual amount, as a share of a usual pulse.
    double fingerBlood = 0.0;
};

/// The simulated patient, who knows nothing of sensors.
class Body {
public:
    Body(std::uint64_t seed, const BodyCondition& initial);

    /// Sets the condition that the body varies around. Call it several times a second.
    void follow(const BodyCondition& condition);

    /// Returns the state at the next step; the first is at time zero.
    const BodyState& step();

private:
    Lungs lungs_;
    Heart heart_;
    HeartField field_;
    Circulation circulation_;
    Wander mayerWaves_;
    Wander arousal_;
    Wander pressureDrift_;
    Wander vascularTone_;
    Wander oxygenDrift_;
    Wander temperatureDrift_;
    std::int64_t steps_ = 0;
    Instant nextRWave_;
    double arterioles_;
    double capillaries_;
    BodyState state_;
};

} // namespace pulseward
