#pragma once

#include "devices/source.h"

#include <QByteArray>

#include <memory>

namespace pulseward {

struct NativeSensorOptions {
    /// Empty for bench work.
    QByteArray secret{};
    std::optional<int> batteryPercent = 100;
    /// How much signal it keeps for sending again; 2 s at least.
    Duration backlog = 60s;
    std::optional<int> signalDbm{};
    QString model = "Pulseward simulator";
    QString serialNumber{};
    /// The number of its first record. Any will do, since they wrap.
    std::uint32_t firstRecord = 0;
};

/// The sensor's side of our own protocol (docs/protocol.md), with no I/O and no clock. `now` is by a steady
/// clock with any origin; the source's first sample is taken at the first call.
class NativeSensor {
public:
    explicit NativeSensor(std::unique_ptr<Source> source, const NativeSensorOptions& options = {});
    ~NativeSensor();

    /// Bytes from the monitor, cut anywhere. The next advance() returns the answer.
    void receive(const QByteArray& bytes, Duration now);
    /// Samples up to `now`, and returns the bytes for the monitor, which may be cut anywhere. Call it every
    /// 10 to 100 ms, with or without a link.
    QByteArray advance(Duration now);
    /// The monitor is known to have gone: the cuff vents, and the next monitor must prove the secret.
    void linkDropped();

    /// Plugs in an ancillary device, whose first sample is taken at the next whole second of the sensor's
    /// clock. It replaces one of the same `origin`.
    void attach(const QString& origin, std::unique_ptr<Source> source);
    void detach(const QString& origin);
    void setBattery(std::optional<int> percent);

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
