#pragma once

#include "devices/live/live_sensor.h"
#include "devices/source.h"

namespace pulseward {

/// One clock of one sensor.
struct SensorClock {
    SensorId sensor = 0;
    int clock = 0;

    bool operator==(const SensorClock&) const = default;
};

/// How the channels of a bed's sensors make up one source: sensor after sensor, each in its own order.
struct ChannelLayout {
    SourceInfo info;
    /// The clock that times the bed: the first with an ECG, else with a pulse, else the first.
    std::optional<SensorClock> leader{};
    /// The sensor whose cuff the engine measures, if it obeys commands.
    std::optional<SensorId> cuff{};
    /// The same for its finger cuff.
    std::optional<SensorId> fingerCuff{};
    /// The clocks of the channels that the engine takes a heart rate from.
    std::vector<SensorClock> heart{};
};

ChannelLayout layOutChannels(const std::vector<LiveSensor>& sensors);

} // namespace pulseward
