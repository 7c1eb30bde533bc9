#pragma once

#include "algorithms/pressure/cuff/cuff_command.h"
#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/finger/finger_cuff_command.h"
#include "algorithms/pulse/oximeter_curve.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/sensor_value.h"

#include <QByteArray>
#include <QDateTime>
#include <QStringList>
#include <QUuid>

namespace pulseward {

/// Bytes to or from a sensor.
struct Packet {
    /// The Bluetooth characteristic; null on a serial link.
    QUuid endpoint;
    QByteArray bytes;

    bool operator==(const Packet&) const = default;
};

struct SensorChannel {
    Channel channel;
    /// Channels with the same number are sampled by one clock.
    int clock = 0;
    /// The ancillary device that it comes from; empty for the sensor's own.
    QString origin{};
};

struct SensorDescription {
    QString model;
    QString serialNumber{};
    /// Its waveforms. A sensor that only sends numbers has none.
    std::vector<SensorChannel> channels{};
    bool obeysCuff = false;
    std::optional<OximeterCurve> oximeterCurve{};
    /// How much signal it keeps for sending again after a drop.
    Duration backlog{};
    /// Whether it connects only to hand over a reading, as cuffs and thermometers do, so that silence is no
    /// fault.
    bool intermittent = false;
    bool obeysFingerCuff = false;
};

/// What a protocol made of its input. Each call adds to it.
struct SensorNews {
    std::vector<Packet> toSend;
    /// Comes before the first samples of each connection.
    std::optional<SensorDescription> description;
    /// The samples here and from now on are numbered from a new origin, unrelated to the last.
    bool clockRestarted = false;
    /// Numbered by the sensor's clock: sample n was taken n / rate after the origin. Each channel's blocks
    /// come in order and never overlap. Numbers that are skipped are lost for good.
    std::vector<SampleBlock> samples;
    /// How far the sensor has sampled, from the origin, where it says so. It is ahead of the samples during a
    /// back-fill.
    std::optional<Duration> sensorTime;
    std::vector<SensorValue> values;
    /// Just taken; the receiver fills in their time. Old readings that a cuff replays are left out.
    std::vector<CuffReading> cuffReadings;
    std::optional<int> batteryPercent;
    std::optional<int> signalDbm;
    /// Irregular, but the link goes on. In plain words.
    QStringList warnings;
    /// The link must be closed and tried again, for this reason in plain words.
    QString failure;
};

/// When something happens: by a steady clock with any origin, and by the wall clock.
struct LinkTime {
    Duration steady{};
    QDateTime wall{};
};

/// What a link has to offer once it is open.
struct LinkOffer {
    /// Every characteristic of a Bluetooth sensor; empty on a serial link.
    QList<QUuid> endpoints{};
    /// The most bytes in one packet to the sensor.
    int largestPacket = 20;
};

/// The monitor's side of a conversation with one sensor: bytes in; samples and bytes out. It has no I/O and
/// no clock. It outlives each connection, so that it can go on where it stopped.
class Protocol {
public:
    virtual ~Protocol() = default;

    /// The characteristics to subscribe to before opened(), and those to read once after it. Any that
    /// the sensor lacks are skipped.
    virtual QList<QUuid> toSubscribe() const { return {}; }
    virtual QList<QUuid> toRead() const { return {}; }

    virtual void opened(const LinkOffer& offer, const LinkTime& time, SensorNews& news) = 0;
    virtual void receive(const Packet& packet, const LinkTime& time, SensorNews& news) = 0;
    /// Called about ten times a second while the link is open.
    virtual void poll(const LinkTime& /*time*/, SensorNews& /*news*/) {}
    virtual void command(const CuffCommand& /*command*/, const LinkTime& /*time*/, SensorNews& /*news*/) {}
    virtual void commandFingerCuff(const FingerCuffCommand& /*command*/, SensorNews& /*news*/) {}
    /// The monitor is leaving for good: the last chance to stop the sensor's streams.
    virtual void closing(SensorNews& /*news*/) {}
};

} // namespace pulseward
