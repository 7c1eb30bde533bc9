#pragma once

#include "devices/protocols/protocol.h"

#include <QHash>

namespace pulseward {

/// Sensors repeat their numbers about once a second. This outlasts two lost packets.
constexpr Duration kNumberStandsFor = 4s;

/// The unit of a waveform that is not calibrated.
constexpr const char* kCounts = "counts";

/// Adds one sample, to the channel's last block if it follows on.
void addSample(SensorNews& news, std::size_t channel, std::int64_t number, double value);

/// Keeps a fault that repeats with every packet from flooding the log.
class WarningThrottle {
public:
    /// The text is a literal, so that there are only so many to remember.
    void warn(const char* text, const LinkTime& time, SensorNews& news);

private:
    QHash<const char*, Duration> lastGiven_;
};

} // namespace pulseward
