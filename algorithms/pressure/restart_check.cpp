#include "algorithms/pressure/restart_check.h"

#include <cmath>

namespace pulseward {
namespace {

/// Longer than any reboot. After that, the sensors have probably been off the patient.
constexpr Duration kLongestUnseen = 30min;
/// The first few beats alone make a poor average.
constexpr Duration kSettling = 5s;
/// Where the sawtooth stands is unknown until it has dropped once.
constexpr Duration kSettlingIfSawtooth = 100s;
/// About a tenth of the pressure, and less than a probe moved from a finger to an ear or a toe would show.
constexpr Duration kLargestStep = 20ms;
constexpr double kStepErrors = 2.0;
/// No change of pressure does this; a pulse paired with another beat, or another device's delay, does.
constexpr Duration kIncomparableStep = 110ms;

} // namespace

void RestartCheck::update(Instant now, const std::optional<PulseFeatures>& pulses, bool hasSawtooth) {
    if (verdict_ != Verdict::Waiting) {
        return;
    }
    const Duration step = pulses ? abs(pulses->timing - before_.timing) : Duration();
    if (now - seenAt_ > kLongestUnseen || step > kIncomparableStep) {
        verdict_ = Verdict::Void;
    } else if (pulses) {
        fitSince_ = fitSince_.value_or(now);
        if (now - *fitSince_ >= (hasSawtooth ? kSettlingIfSawtooth : kSettling)) {
            const Duration error(std::hypot(seconds(pulses->timingError), seconds(before_.timingError)));
            verdict_ = step > kLargestStep + kStepErrors * error ? Verdict::Doubtful : Verdict::Holds;
        }
    }
}

} // namespace pulseward
