#include "algorithms/pressure/finger/finger_guard.h"

namespace pulseward {
namespace {

constexpr Duration kBlindFor = 1s;
/// The sine's peak reaches this share even in a chamber that leaks a little.
constexpr double kFilledShare = 0.75;
constexpr Duration kFillsWithin = 4s;
/// Above this the veins cannot drain.
constexpr Pressure kEmptiedBelow = 12_mmHg;
constexpr Duration kEmptiesWithin = 5s;
/// The gauge's error, and the time that venting takes.
constexpr Pressure kFingerGaugeError = 3_mmHg;
constexpr Duration kVentingMargin = 2s;

} // namespace

std::optional<Condition> FingerGuard::check(std::span<const FingerSample> samples,
                                            const FingerCuffCommand& command, Instant now) {
    Pressure highest;
    for (const FingerSample& sample : samples) {
        if (isMissing(sample.blood)) {
            continue;
        }
        sampled_ = now;
        highest = std::max({highest, sample.cuff, sample.sleeve});
        const auto isFull = [&](Pressure chamber) { return chamber >= kFilledShare * command.level; };
        if ((!command.cuff || isFull(sample.cuff)) && (!command.sleeve || isFull(sample.sleeve))) {
            filled_ = now;
        }
        if ((command.cuff || sample.cuff < kEmptiedBelow) &&
            (command.sleeve || sample.sleeve < kEmptiedBelow)) {
            emptied_ = now;
        }
    }
    // The sleeve occludes too, while it has no sine.
    if (command.vents() || command.swing > 0_mmHg) {
        cuffOpen_ = now;
    }
    if (sampled_ - emptied_ > kEmptiesWithin) {
        return Condition{Priority::High,
                         emptied_,
                         {PULSEWARD_TEXT("The finger cuff does not empty. Take it off the finger now.")}};
    }
    if (now - sampled_ > kBlindFor) {
        filled_ = emptied_ = now;
        return Condition{Priority::Low, sampled_, {PULSEWARD_TEXT("The finger cuff sends no signal.")}};
    }
    if (highest > kHighestFingerPressure + kFingerGaugeError) {
        return Condition{Priority::High,
                         now,
                         {PULSEWARD_TEXT("The finger cuff went above %1 and was emptied."),
                          {Measure{kHighestFingerPressure.mmHg, Quantity::MmHg}}}};
    }
    if (now - filled_ > kFillsWithin) {
        return Condition{Priority::Medium,
                         filled_,
                         {PULSEWARD_TEXT("The finger cuff does not fill. Check its hoses for a leak.")}};
    }
    if (now - cuffOpen_ > kLongestOcclusion - kVentingMargin) {
        return Condition{
            Priority::Medium,
            now,
            {PULSEWARD_TEXT("The finger cuff's calibration took too long. Keep the hand still.")}};
    }
    return std::nullopt;
}

} // namespace pulseward
