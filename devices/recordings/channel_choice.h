#pragma once

#include "devices/recordings/recording.h"

namespace pulseward {

/// The channels that are left once the options have renamed some and left others out.
struct ChannelChoice {
    Channels channels;
    /// Where each was among the original ones, in rising order.
    std::vector<std::size_t> places;
    /// One for each name in the options that no channel has.
    QStringList warnings;
};

ChannelChoice chooseChannels(const Channels& original, const RecordingOptions& options);

} // namespace pulseward
