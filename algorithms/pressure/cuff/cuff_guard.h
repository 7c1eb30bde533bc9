#pragma once

#include "algorithms/pressure/cuff/cuff_command.h"
#include "algorithms/pressure/cuff/cycle_fault.h"

#include <optional>

namespace pulseward {

/// Under this, blood flows freely and the cuff counts as empty.
constexpr Pressure kCuffEmpty = 15_mmHg;

/// Keeps the safety limits of an adult cuff. It knows nothing of cycles or measurement: it sees only the
/// pressure and the command, so that a mistake in the controller cannot get past it.
class CuffGuard {
public:
    /// Call it each tick, with the command that was in force during the tick.
    void observe(Instant now, std::optional<Pressure> pressure, const CuffCommand& command);

    /// Why the cuff must vent. It stands until the cuff is empty.
    std::optional<CycleFault> trip() const { return trip_; }
    /// The command to send in place of `wanted`.
    CuffCommand permit(const CuffCommand& wanted) const { return trip_ ? CuffCommand{} : wanted; }

    /// The last sample, unless it was missing or impossible.
    std::optional<Pressure> pressure() const { return pressure_; }
    /// How long the cuff has been seen to be vented and empty.
    Duration rested() const { return rested_; }
    /// How long ago it was last seen to be so, up to its last sample.
    Duration inflated() const { return inflated_; }
    /// How long it has stayed inflated with the dump valve open.
    Duration failedToEmpty() const { return failedToEmpty_; }

private:
    /// What the pump has done since the dump valve shut.
    struct Filling {
        Duration unchanged{};
        /// As time at full power.
        Duration pumpedSinceRise{};
        Pressure risenTo;
    };

    std::optional<CycleFault> checkFilling(Pressure pressure, Pressure step, double pump, Duration elapsed);

    Instant now_;
    std::optional<Pressure> pressure_;
    Duration rested_{};
    Duration inflated_{};
    Duration failedToEmpty_{};
    Filling filling_;
    std::optional<CycleFault> trip_;
};

} // namespace pulseward
