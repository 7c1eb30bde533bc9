#include "models/derived_waves.h"

#include "algorithms/signal/derived_channels.h"

namespace pulseward {

SourceInfo withDerivedChannels(SourceInfo source) {
    for (Channel& derived : derivedChannels(source.channels)) {
        if (const auto recorded = findRole(source.channels, derived.role)) {
            source.channels[*recorded] = std::move(derived);
        } else {
            source.channels.push_back(std::move(derived));
        }
    }
    return source;
}

} // namespace pulseward
