#pragma once

#include "algorithms/signal/units.h"
#include "devices/simulator/condition.h"

namespace pulseward {

/// What a failing rhythm or a stop in breathing does to the rest of the body, and how it recovers.
class Reserves {
public:
    /// Changes `condition` to what the body can still keep up. Call it several times a second.
    void limit(Instant time, BodyCondition& condition);

private:
    Instant last_;
    Duration pulseless_{};
    /// For how long the body has lived on its store of oxygen, less what it has made good since.
    Duration oxygenDebt_{};
    /// From 0 to 1: how far the heart falls short of the scenario's pressure.
    double weakness_ = 0.0;
};

} // namespace pulseward
