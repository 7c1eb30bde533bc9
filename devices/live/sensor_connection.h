#pragma once

#include "devices/live/link_timing.h"
#include "devices/protocols/protocol.h"
#include "devices/sensor_address.h"

#include <functional>
#include <memory>

namespace pulseward {

/// Connected means that data have arrived, or that a sensor which sends only now and then is listened to.
enum class LinkState { Connecting, Connected, Waiting };

/// Keeps a link to one sensor up for ever, with back-off, and runs its protocol. Make, use and destroy it on
/// one thread that runs an event loop.
class SensorConnection {
public:
    /// Neither call may destroy the connection.
    struct Listener {
        /// Its packets to send and its failure have been dealt with.
        std::function<void(const SensorNews&, const LinkTime&)> news;
        /// `problem` says in plain words why the last attempt failed, and what to do; empty once connected.
        std::function<void(LinkState, const QString& problem)> state;
    };

    /// Starts to connect when the event loop next runs.
    SensorConnection(const SensorAddress& address, Listener listener, const LinkTiming& timing = {});
    ~SensorConnection();

    /// Dropped while the link is down: the cuff then vents by itself.
    void command(const CuffCommand& command);
    void command(const FingerCuffCommand& command);

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
