#include "algorithms/signal/derived_channels.h"

#include "algorithms/signal/detector_grid.h"

namespace pulseward {

Channels derivedChannels(const Channels& channels) {
    Channels derived;
    const auto add = [&](const char* name, const char* unit, double rateHz, double resolution) {
        derived.emplace_back(namedChannel(name, unit, rateHz)).resolution = resolution;
    };
    if (const auto light = findRole(channels, Role::FingerLight)) {
        add("FINGER_HEART", "mV", channels[*light].rateHz, 0.01);
        add("FINGER_INDUCED", "mV", channels[*light].rateHz, 0.01);
    }
    if (const auto grid = findDetectorGrid(channels)) {
        add("TONO_BP", "mmHg", grid->rateHz, 0.1);
    }
    return derived;
}

} // namespace pulseward
