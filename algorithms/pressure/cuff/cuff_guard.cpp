#include "algorithms/pressure/cuff/cuff_guard.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

// The limits are 300 mmHg and 180 s. These leave room for a late command, and for the cuff to empty.
constexpr Pressure kVentAbove = 292_mmHg;
constexpr Duration kVentAfter = 170s;
/// The pressure is foreseen this many ticks ahead.
constexpr double kTicksAhead = 2.0;

/// A working sensor reads within this range.
constexpr Pressure kLowestSample{-20.0};
constexpr Pressure kHighestSample = 400_mmHg;
/// No cuff fills by this much in a tick; a hose with no cuff behind it does.
constexpr Pressure kLargestStep = 25_mmHg;
/// An inflated cuff on an arm never reads exactly the same for this long.
constexpr Duration kFrozenAfter = 1500ms;

/// In mmHg/s at full power, for the smallest adult cuff.
constexpr double kFastestFill = 60.0;
/// More than a sensor's noise.
constexpr Pressure kRealRise = 2_mmHg;

} // namespace

void CuffGuard::observe(Instant now, std::optional<Pressure> pressure, const CuffCommand& command) {
    const Duration elapsed = now - std::exchange(now_, now);
    const bool possible = pressure && *pressure >= kLowestSample && *pressure <= kHighestSample;
    const std::optional<Pressure> before = std::exchange(pressure_, possible ? pressure : std::nullopt);

    const bool atRest = command.dump && possible && *pressure < kCuffEmpty;
    rested_ = atRest ? rested_ + elapsed : 0s;
    if (possible) {
        inflated_ = atRest ? 0s : inflated_ + elapsed;
        failedToEmpty_ = command.dump && !atRest ? failedToEmpty_ + elapsed : 0s;
    }

    if (command.dump) {
        filling_ = {};
        trip_ = atRest ? std::nullopt : trip_;
    } else if (!possible) {
        trip_ = CycleFault::SensorFailed;
    } else if (inflated_ >= kVentAfter) {
        trip_ = CycleFault::TooLong;
    } else if (!trip_) {
        trip_ = checkFilling(*pressure, *pressure - before.value_or(*pressure), command.pump, elapsed);
    }
}

std::optional<CycleFault> CuffGuard::checkFilling(Pressure pressure, Pressure step, double pump,
                                                  Duration elapsed) {
    if (step > kLargestStep) {
        return pump > 0.0 ? CycleFault::Blockage : CycleFault::Motion;
    }
    if (pressure + kTicksAhead * std::max(step, 0_mmHg) >= kVentAbove) {
        return CycleFault::TooHigh;
    }
    filling_.unchanged = step == 0_mmHg && pressure >= kCuffEmpty ? filling_.unchanged + elapsed : 0s;
    if (filling_.unchanged >= kFrozenAfter) {
        return CycleFault::SensorFailed;
    }

    // A sensor that sticks looks like a leak. So the air pumped since the pressure last rose is taken to have
    // gone into the cuff, and must not be enough to pass the limit.
    filling_.pumpedSinceRise += pump * elapsed;
    if (pressure >= filling_.risenTo + kRealRise) {
        filling_.risenTo = pressure;
        filling_.pumpedSinceRise = 0s;
    }
    if (filling_.risenTo + Pressure{kFastestFill * seconds(filling_.pumpedSinceRise)} >= kVentAbove) {
        return pressure < kCuffEmpty ? CycleFault::NoCuff : CycleFault::Leak;
    }
    return std::nullopt;
}

} // namespace pulseward
