#pragma once

#include "algorithms/signal/history.h"
#include "devices/simulator/scenario.h"
#include "devices/simulator/sensors/readout.h"

namespace pulseward {

/// An optical tonometer: a strap presses a membrane onto the skin over the radial artery, and a grid of
/// detectors sees more of a lamp's light where the membrane is pushed toward it.
class WristArray {
public:
    explicit WristArray(const Scenario& scenario);

    Readouts readouts() const;
    /// Call it at every step of the body, before the readouts measure.
    void step(const BodyState& body);

private:
    struct Photodiode {
        double acrossMm = 0.0;
        double alongMm = 0.0;
        double gain = 1.0;
        double sensitivity = 1.0;
        double darkVolts = 0.0;
        /// It is dead while this is below the share of dead detectors.
        double frailty = 0.0;
        /// What it gives then, as a share of what it gave last.
        double deadShare = 0.0;
        double liveVolts = 0.0;
        // What lies under it now: how much of the artery's and of the strap's pressure reaches it, and when.
        double arteryShare = 0.0;
        double strapShare = 0.0;
        Duration delay{};
    };

    void place(const BodyCondition& condition);
    void takeFrame(const BodyState& body, Duration late);

    TonometerPlan plan_;
    Random noise_;
    Wander lampDrift_;
    std::vector<Photodiode> diodes_;
    std::optional<std::array<double, 3>> placedAt_;
    History<double> radial_{16};
    std::int64_t frames_ = 0;
    std::vector<double> volts_;
    double holdDownRead_ = 0.0;
};

} // namespace pulseward
