#include "devices/protocols/native/device_rack.h"

#include "devices/protocols/native/frames.h"

#include <algorithm>
#include <stdexcept>

namespace pulseward::native {

DeviceRack::DeviceRack(SensorDescription identity, std::unique_ptr<Source> own)
    : identity_(std::move(identity)) {
    attach({}, std::move(own), {});
}

void DeviceRack::attach(const QString& origin, std::unique_ptr<Source> source, Instant start) {
    std::vector<Device> devices = without(origin);
    devices.push_back({origin, std::move(source), start});
    fit(std::move(devices));
}

void DeviceRack::detach(const QString& origin) {
    fit(without(origin));
}

std::vector<DeviceRack::Device> DeviceRack::without(const QString& origin) const {
    std::vector<Device> devices = devices_;
    std::erase_if(devices, [&](const Device& device) { return device.origin == origin; });
    return devices;
}

void DeviceRack::fit(std::vector<Device> devices) {
    DescriptionMessage message{static_cast<std::uint16_t>(described_.revision + 1), identity_};
    SensorDescription& description = message.description;
    for (const Device& device : devices) {
        const SourceInfo& info = device.source->info();
        for (const Channel& channel : info.channels) {
            description.channels.push_back({channel, 0, device.origin});
        }
        description.obeysCuff = description.obeysCuff || info.obeysCuff;
        description.obeysFingerCuff = description.obeysFingerCuff || info.obeysFingerCuff;
        if (!description.oximeterCurve) {
            description.oximeterCurve = info.oximeterCurve;
        }
    }
    std::vector<std::size_t> places(description.channels.size());
    std::vector<SensorChannel> gridLast;
    for (const bool detectors : {false, true}) {
        for (std::size_t i = 0; i < places.size(); ++i) {
            if ((description.channels[i].channel.role == Role::Detector) == detectors) {
                places[i] = gridLast.size();
                gridLast.push_back(description.channels[i]);
            }
        }
    }
    description.channels = std::move(gridLast);
    const QByteArray body = message.encode();
    if (listedChannels(description.channels) > DescriptionMessage::kMostChannels ||
        body.size() > kLargestBody) {
        throw std::invalid_argument("The sensor has more channels than one description can hold.");
    }
    // Samples are packed by what the monitor will read.
    std::optional<DescriptionMessage> asRead = DescriptionMessage::decode(body);
    if (!asRead) {
        throw std::invalid_argument(
            "A channel of the sensor has no name, or an impossible rate or resolution.");
    }
    devices_ = std::move(devices);
    described_ = std::move(*asRead);
    places_ = std::move(places);
}

Delivery DeviceRack::read(Instant until) {
    Delivery all;
    std::size_t firstChannel = 0;
    for (const Device& device : devices_) {
        const Channels& channels = device.source->info().channels;
        Delivery own;
        if (until > device.start && device.source->read(Instant(until - device.start), own)) {
            for (SampleBlock& block : own.blocks) {
                block.first += samplesBefore(device.start, channels.at(block.channel).rateHz);
                block.channel = places_.at(firstChannel + block.channel);
                all.blocks.push_back(std::move(block));
            }
            all.cuffReadings.insert(all.cuffReadings.end(), own.cuffReadings.begin(), own.cuffReadings.end());
        }
        firstChannel += channels.size();
    }
    return all;
}

void DeviceRack::command(const CuffCommand& command) {
    const auto cuff =
        std::ranges::find_if(devices_, [](const Device& device) { return device.source->info().obeysCuff; });
    if (cuff != devices_.end()) {
        cuff->source->command(command);
    }
}

void DeviceRack::command(const FingerCuffCommand& command) {
    const auto cuff = std::ranges::find_if(
        devices_, [](const Device& device) { return device.source->info().obeysFingerCuff; });
    if (cuff != devices_.end()) {
        cuff->source->commandFingerCuff(command);
    }
}

} // namespace pulseward::native
