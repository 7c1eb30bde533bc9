#pragma once

#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "algorithms/pressure/cuff/cuff_meter.h"
#include "algorithms/pressure/cuff/cuff_ramp.h"
#include "algorithms/pressure/cuff/cuff_status.h"
#include "algorithms/pressure/cuff/cycle_plan.h"

namespace pulseward {

/// The steps of one cycle: inflate until SYS is known, bleed if it is not or if asked to, and vent.
class CuffSequence {
public:
    CuffSequence(CycleKind kind, const CyclePlan& plan, Pressure from);

    /// Call it each tick, until the phase is Venting.
    void advance(Pressure pressure, const InflationFindings& findings, bool deflationFinished,
                 bool armMoving);

    CuffPhase phase() const { return phase_; }
    CuffCommand command() const { return phase_ == CuffPhase::Venting ? CuffCommand{} : ramp_.command(); }
    /// Why it is venting early.
    std::optional<CycleFault> fault() const { return fault_; }

private:
    bool hasAnswer(const InflationFindings& findings) const;
    Pressure top(const InflationFindings& findings) const;

    CycleKind kind_;
    CyclePlan plan_;
    CuffRamp ramp_;
    CuffPhase phase_ = CuffPhase::Inflating;
    Duration moved_{};
    std::optional<CycleFault> fault_;
};

} // namespace pulseward
