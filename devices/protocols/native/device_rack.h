#pragma once

#include "devices/protocols/native/messages.h"
#include "devices/source.h"

#include <memory>

namespace pulseward::native {

/// A sensor's own source and its ancillary devices, as one list of channels on one clock.
class DeviceRack {
public:
    /// `identity` gives the model, the serial number and the backlog.
    DeviceRack(SensorDescription identity, std::unique_ptr<Source> own);

    /// Throws std::invalid_argument, and changes nothing, if the channels cannot be described.
    void attach(const QString& origin, std::unique_ptr<Source> source, Instant start);
    void detach(const QString& origin);

    const DescriptionMessage& described() const { return described_; }
    Delivery read(Instant until);
    /// Goes to the first device that has such a cuff.
    void command(const CuffCommand& command);
    void command(const FingerCuffCommand& command);

private:
    struct Device {
        QString origin;
        std::shared_ptr<Source> source;
        Instant start;
    };

    void fit(std::vector<Device> devices);
    std::vector<Device> without(const QString& origin) const;

    SensorDescription identity_;
    std::vector<Device> devices_;
    DescriptionMessage described_;
    /// For each of the devices' channels in turn, its place in the description, where a grid comes last.
    std::vector<std::size_t> places_;
};

} // namespace pulseward::native
