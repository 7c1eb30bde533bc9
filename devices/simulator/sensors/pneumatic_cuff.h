#pragma once

#include "algorithms/pressure/cuff/cuff_command.h"
#include "devices/simulator/scenario.h"
#include "devices/simulator/sensors/sensor.h"

namespace pulseward {

/// Our own cuff: a pump, two valves and a transducer at one end of a hose, and a bladder around the arm at
/// the other. The artery's pulse reaches the transducer only by displacing the bladder's air.
class PneumaticCuff : public Sensor {
public:
    PneumaticCuff(std::uint64_t seed, OwnCuffPlan plan, double armCm);

    void command(const CuffCommand& command, Instant time);
    /// Call it at every step of the body. Returns the pressure on the arm.
    Pressure step(const BodyState& body);
    double measure(const BodyState& body) override;

private:
    bool has(CuffFault fault, Instant time) const;
    /// Through the pump and the valves, in ml of free air a second.
    double netFlow(Instant time) const;

    OwnCuffPlan plan_;
    /// Against an adult cuff, and an adult's artery.
    double bladderScale_;
    double arteryScale_;
    Random noise_;
    Wander knocks_;
    CuffCommand command_;
    Instant commandedAt_;
    double motorSpeed_ = 0.0;
    double motorTurns_ = 0.0;
    double hoseMmHg_ = 0.0;
    double bladderMmHg_ = 0.0;
    double displacedMl_ = 0.0;
};

} // namespace pulseward
