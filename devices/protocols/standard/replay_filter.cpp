#include "devices/protocols/standard/replay_filter.h"

#include <cstdlib>
#include <utility>

namespace pulseward {
namespace {

/// A cuff's cycle, the time to connect, and a clock that was set to the minute.
constexpr Duration kLargestClockDifference = 3min;
/// A memory is sent in one burst on connection. A reading after this much quiet is not part of it.
constexpr Duration kQuietAfterReplay = 10s;

} // namespace

const char* ReplayFilter::objectionTo(const TakenAt& taken, const LinkTime& time) {
    const Duration quiet = time.steady - std::exchange(lastActivity_, time.steady);
    // The standard has a sensor stamp whatever it stores.
    if (!taken) {
        return nullptr;
    }
    if (!taken->isValid() || !time.wall.isValid()) {
        return quiet >= kQuietAfterReplay
                   ? nullptr
                   : "A reading of unknown age was left out: set the sensor's clock, and measure again";
    }
    if (std::chrono::seconds(std::abs(taken->secsTo(time.wall))) > kLargestClockDifference) {
        return "An old reading was left out. If it was just taken, set the sensor's clock";
    }
    // Further apart than this, one of the clocks has been set back.
    if (lastAccepted_.isValid() && *taken <= lastAccepted_ &&
        std::chrono::seconds(taken->secsTo(lastAccepted_)) <= 2 * kLargestClockDifference) {
        return "A reading that is no newer than the last one was left out";
    }
    lastAccepted_ = *taken;
    return nullptr;
}

} // namespace pulseward
