#pragma once

#include "algorithms/pressure/finger/finger_cuff_command.h"
#include "devices/simulator/body/fingertip.h"
#include "devices/simulator/scenario.h"
#include "devices/simulator/sensors/readout.h"

namespace pulseward {

/// Two air chambers and a photocell, on a finger of the hand that rests at the heart's level.
class FingerSensor {
public:
    explicit FingerSensor(const Scenario& scenario);

    Readouts readouts() const;
    void command(const FingerCuffCommand& command, Instant time);
    /// Call it at every step of the body, before the readouts measure.
    void step(const BodyState& body);

private:
    bool has(FingerFault fault, Instant time) const;
    void stepChambers(Instant time);

    std::vector<FingerFaultSpell> faults_;
    double mainsHz_;
    Fingertip finger_;
    Random noise_;
    Wander lampDrift_;
    FingerCuffCommand command_;
    Instant commandedAt_;
    double swingPhase_ = 0.0;
    Pressure regulated_;
    Pressure cuff_;
    Pressure sleeve_;
    double cuffRead_ = 0.0;
    double sleeveRead_ = 0.0;
    double volts_ = 0.0;
};

} // namespace pulseward
