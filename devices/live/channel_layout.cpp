#include "devices/live/channel_layout.h"

#include <algorithm>
#include <set>

namespace pulseward {
namespace {

/// Adds the name to those taken, whatever its case, with a number if it is there already or `isLater`.
std::string uniqueName(const std::string& name, bool isLater, std::set<QByteArray>& taken) {
    for (int copy = isLater ? 2 : 1;; ++copy) {
        std::string unique = copy == 1 ? name : name + " (" + std::to_string(copy) + ")";
        if (taken.insert(QByteArray::fromStdString(unique).toLower()).second) {
            return unique;
        }
    }
}

} // namespace

ChannelLayout layOutChannels(const std::vector<LiveSensor>& sensors) {
    ChannelLayout layout{.info = {.name = "Sensors", .origin = Origin::Live, .channels = {}}};
    Channels& channels = layout.info.channels;
    std::vector<SensorClock> clocks;
    std::set<QByteArray> names;
    for (const LiveSensor& sensor : sensors) {
        const SensorDescription& description = sensor.description();
        // Under their own names, the outer detectors of a larger second grid would pass for part of the
        // first.
        const bool hasGridAlready = findRole(channels, Role::Detector).has_value();
        for (const SensorChannel& own : description.channels) {
            Channel channel = own.channel;
            const bool isFirst = !findRole(channels, channel.role);
            if (isFirst && channel.role == Role::Cuff && description.obeysCuff) {
                layout.cuff = sensor.id();
            }
            if (isFirst && channel.role == Role::FingerCuff && description.obeysFingerCuff) {
                layout.fingerCuff = sensor.id();
            }
            if (isFirst && channel.role == Role::Red) {
                layout.info.oximeterCurve = description.oximeterCurve;
            }
            channel.name = uniqueName(channel.name, hasGridAlready && channel.role == Role::Detector, names);
            clocks.push_back({sensor.id(), own.clock});
            if (channel.role == Role::Ecg) {
                layout.heart.push_back(clocks.back());
            }
            channels.push_back(std::move(channel));
        }
    }
    // The engine reads every ECG lead, but only one pulse.
    for (const Role role : {Role::Pleth, Role::Infrared, Role::Red}) {
        if (const auto pulse = findRole(channels, role)) {
            layout.heart.push_back(clocks[*pulse]);
            layout.info.commonClock =
                std::ranges::count(layout.heart, clocks[*pulse]) == std::ssize(layout.heart);
            break;
        }
    }
    if (!clocks.empty()) {
        layout.leader = layout.heart.empty() ? clocks.front() : layout.heart.front();
    }
    for (std::size_t i = 0; i < channels.size(); ++i) {
        // A pre-ejection period measured across two clocks would be wrong by the links' delays.
        if ((channels[i].role == Role::Icg || channels[i].role == Role::Impedance) &&
            clocks[i] != layout.leader) {
            layout.info.commonClock = false;
        }
    }
    layout.info.obeysCuff = layout.cuff.has_value();
    layout.info.obeysFingerCuff = layout.fingerCuff.has_value();
    return layout;
}

} // namespace pulseward
