#pragma once

#include "devices/protocols/protocol.h"

#include <functional>

namespace pulseward {

/// One attempt to carry packets to and from a sensor. Destroying it closes the link, which must not happen
/// inside one of its events.
class Link {
public:
    struct Events {
        /// With the strength at which the radio heard the sensor, if it did just now.
        std::function<void(const LinkOffer&, std::optional<int> signalDbm)> opened;
        std::function<void(const Packet&)> received;
        /// In plain words, with what to do. The link is of no more use.
        std::function<void(const QString& problem)> failed;
    };

    virtual ~Link() = default;

    /// Ends in `opened` or `failed`, at once or within a time-out.
    virtual void open() = 0;

    /// These take effect in the order of the calls. Endpoints that the sensor lacks are skipped.
    virtual void subscribe(const QUuid& /*endpoint*/) {}
    virtual void read(const QUuid& /*endpoint*/) {}
    virtual void send(const Packet& packet) = 0;
};

} // namespace pulseward
