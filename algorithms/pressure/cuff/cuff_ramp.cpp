#include "algorithms/pressure/cuff/cuff_ramp.h"

#include "algorithms/pressure/cuff/cuff_guard.h"
#include "algorithms/signal/samples.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// What a drive of 1 does to an adult cuff, for the first guess: mmHg/s, and share of the pressure a second.
constexpr double kUsualFill = 25.0;
constexpr double kUsualBleed = 0.1;
/// No cuff needs so little, so a pump that gets down to this is filling only the hose.
constexpr double kLeastDrive = 0.04;
/// An empty cuff first takes up its slack, which needs this much more air, fading as it fills.
constexpr double kSlackAir = 2.0;
constexpr Pressure kSlackFades = 16_mmHg;

// With these, the loop answers a pulse of 40 /min with under 2 % of its height.
constexpr Duration kSmoothing = 500ms;
constexpr Duration kRampSettling = 2s;
/// So that a jolt cannot shut the drive at once.
constexpr double kLargestPace = 4.0;

/// The ramp has failed when it is this slow at full drive, or this fast, for kFaultLasts.
constexpr double kSlowestFillMmHgPerSecond = 2.5;
constexpr double kSlowestBleedMmHgPerSecond = 0.4;
constexpr double kFastestPace = 2.0;
constexpr Duration kFaultLasts = 3s;

} // namespace

CuffRamp::CuffRamp(double mmHgPerSecond, Pressure from)
    : wanted_(mmHgPerSecond), pressure_(from),
      drive_(std::clamp(inflates() ? wanted_ / kUsualFill
                                   : -wanted_ / (kUsualBleed * std::max(from, kCuffEmpty).mmHg),
                        kLeastDrive, 1.0)) {}

void CuffRamp::follow(Pressure pressure) {
    const double pace = (pressure - pressure_).mmHg / seconds(kTickLength) / wanted_;
    pressure_ = pressure;
    roughPace_ = std::lerp(roughPace_, pace, kTickLength / kSmoothing);
    pace_ = std::lerp(pace_, roughPace_, kTickLength / kSmoothing);

    // The drive changes by a share of itself, which makes the loop the same for every size of cuff.
    const double shortfall = 1.0 - std::clamp(pace_, 0.0, kLargestPace);
    drive_ = std::clamp(drive_ * std::exp(shortfall * (kTickLength / kRampSettling)), kLeastDrive, 1.0);

    const bool slow = drive_ >= 1.0 && pace_ * std::abs(wanted_) < (inflates() ? kSlowestFillMmHgPerSecond
                                                                               : kSlowestBleedMmHgPerSecond);
    tooSlow_ = slow ? tooSlow_ + kTickLength : 0s;
    tooFast_ = pace_ > kFastestPace ? tooFast_ + kTickLength : 0s;
}

CuffCommand CuffRamp::command() const {
    if (!inflates()) {
        return {.bleed = drive_, .dump = false};
    }
    const double slack = kSlackAir * std::exp(-(pressure_ / kSlackFades));
    return {.pump = std::min(drive_ * (1.0 + slack), 1.0), .dump = false};
}

std::optional<CycleFault> CuffRamp::fault() const {
    if (tooSlow_ >= kFaultLasts) {
        return !inflates()              ? CycleFault::Blockage
               : pressure_ < kCuffEmpty ? CycleFault::NoCuff
                                        : CycleFault::Leak;
    }
    if (tooFast_ >= kFaultLasts || (drive_ <= kLeastDrive && pace_ > 1.0)) {
        return inflates() ? CycleFault::Blockage : CycleFault::Leak;
    }
    return std::nullopt;
}

} // namespace pulseward
