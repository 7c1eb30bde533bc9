#pragma once

#include "algorithms/pulse/pulse_detector.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/vitals.h"

#include <deque>

namespace pulseward {

/// A pulse of at least this quality is trusted for rates and timing.
constexpr double kCleanPulseQuality = 0.5;

/// Follows the optical pulse: PLETH if there is one, else the infrared light, else the red.
class PulseMonitor {
public:
    explicit PulseMonitor(const Channels& channels);

    /// The pulses that this tick completes. They are valid until the next call.
    std::span<const Pulse> process(const Tick& tick);

    Reading pulseRate() const;

private:
    std::size_t channel_ = 0;
    std::optional<PulseDetector> detector_;
    std::deque<Pulse> recent_;
    Instant now_;
    Instant signalSince_;
};

} // namespace pulseward
