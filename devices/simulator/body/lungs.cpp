#include "devices/simulator/body/lungs.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kInspirationShare = 0.38;
/// Slower breathing has longer pauses, not longer breaths.
constexpr Duration kLongestBreath = 6s;
constexpr double kLengthSpread = 0.04;
constexpr double kDepthSpread = 0.07;

} // namespace

double Lungs::volumeAt(Instant time, const BodyCondition& condition) {
    const Duration elapsed = time - start_;
    if (elapsed >= length_) {
        if (condition.respRate > 0.0 && perMinute(elapsed) * stretch_ <= condition.respRate) {
            start_ = time;
            stretch_ = 1.0 + kLengthSpread * condition.variability * random_.normal();
            depth_ = 1.0 + kDepthSpread * condition.variability * random_.normal();
            length_ = std::min(Duration(1min) * stretch_ / condition.respRate, kLongestBreath);
        }
        return 0.0;
    }
    const double phase = elapsed / length_;
    if (phase < kInspirationShare) {
        return depth_ * smoothStep(phase / kInspirationShare);
    }
    // Expiration is passive: fast at first, with a long tail.
    const double left = smoothStep((1.0 - phase) / (1.0 - kInspirationShare));
    return depth_ * left * left;
}

} // namespace pulseward
