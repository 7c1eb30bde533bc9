#pragma once

#include "algorithms/alarms/alarm_inputs.h"
#include "algorithms/alarms/fault.h"
#include "algorithms/alarms/limits.h"
#include "algorithms/pressure/pressure_estimate.h"
#include "algorithms/pressure/pressure_sources.h"

#include <span>

namespace pulseward {

struct MethodEstimate {
    PressureMethod method = PressureMethod::Timing;
    PressureEstimate estimate{};
};

/// Decides which method's pressure is shown and alarmed on, and notices when another contradicts it.
class PressureChooser {
public:
    explicit PressureChooser(std::optional<PressureMethod> chosen);

    void choose(std::optional<PressureMethod> chosen);

    /// Call it each second with the methods that the bed has, in the order of kPressureMethods. It puts the
    /// pressure and any disagreement into `inputs`.
    void update(std::span<const MethodEstimate> estimates, const Limits& limits, AlarmInputs& inputs);

    /// The method that is used whenever it has a number.
    std::optional<PressureMethod> preferred() const { return preferred_; }
    const PressureSources& sources() const { return sources_; }

private:
    const MethodEstimate& pick(std::span<const MethodEstimate> estimates, Instant now);
    void compare(const MethodEstimate& used, std::span<const MethodEstimate> estimates, const Limits& limits,
                 Instant now);

    PressureSources sources_;
    std::optional<PressureMethod> preferred_;
    std::optional<PressureMethod> inUse_;
    /// For each method: since when it has had a number without a break.
    std::array<std::optional<Instant>, kPressureMethods.size()> steadySince_{};
    Fault disagreeing_;
    Condition disagreement_;
};

} // namespace pulseward
