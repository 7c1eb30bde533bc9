#pragma once

#include "algorithms/engine.h"
#include "models/storage/stay.h"

namespace pulseward {

/// Is told what happens as the engine runs over a record. Any call may throw, which ends the run.
class EngineWatcher {
public:
    virtual ~EngineWatcher() = default;

    /// A fresh engine starts. Later blocks are of this source's channels.
    virtual void begun(Instant /*time*/, const SourceInfo& /*source*/, const std::string& /*calibration*/) {}
    virtual void setUp(const AlarmSetup& /*setup*/) {}
    /// The engine has been given a step of at most a second.
    virtual void fed(const Delivery& /*delivery*/, Instant /*until*/) {}
    /// The occurrences' ids are unique in the whole record.
    virtual void found(const EngineOutput& output, const Limits& inForce) = 0;
    virtual void progressed(double share) = 0;
};

} // namespace pulseward
