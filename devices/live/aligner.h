#pragma once

#include "devices/live/channel_layout.h"
#include "devices/live/playout.h"

namespace pulseward {

struct NamedSensor {
    SensorId id = 0;
    /// Without the secret.
    QString address;
};

/// How a live source stands at one moment.
struct LiveState {
    /// The signal time of what is happening to the patient now.
    Instant present;
    /// How far it should have been read by now.
    Instant due;
    /// Goes up whenever the channels change.
    std::uint64_t layout = 0;
    std::vector<SensorHealth> sensors{};
};

/// Merges the news of a bed's sensors into one stream on one clock. It has no I/O and no clock: each `now` is
/// by a steady clock with any origin.
class Aligner {
public:
    /// Signal time starts at `now`.
    explicit Aligner(Duration now);

    /// Those that stay keep their places, and lose nothing.
    void setSensors(const std::vector<NamedSensor>& sensors, Duration now);
    /// News of a sensor that is not one of them is ignored.
    void receive(SensorId id, const SensorNews& news, Duration now);
    /// Why its link is down; empty when it is up.
    void setProblem(SensorId id, const QString& problem);

    const ChannelLayout& layout() const { return layout_; }
    /// Call it often, and then read up to what is due.
    LiveState advance(Duration now);
    /// Something cannot wait for a back-fill, so time moves on to `now` without it.
    void stopWaiting(Duration now);
    /// As Source::read(). What has not arrived is missing for good.
    void read(Instant until, Delivery& delivery);
    QStringList takeWarnings() { return std::exchange(warnings_, {}); }

private:
    /// What a sensor worked out itself, and the bed's time when it arrived.
    struct Numbers {
        Instant time;
        std::vector<SensorValue> values;
        std::vector<CuffReading> cuffReadings;
    };

    void layOut();
    /// How far the signal is as complete as it is worth waiting for.
    Instant horizon(Duration now) const;
    /// Where signal time stands while every waveform is late, unless it is not to wait for them.
    std::optional<Instant> standstill(Duration now) const;

    std::vector<LiveSensor> sensors_;
    ChannelLayout layout_;
    std::uint64_t layouts_ = 0;
    BedTime bed_;
    Playout playout_;
    /// Nothing before this is waited for any longer.
    Instant givenUpTo_;
    std::deque<Numbers> numbers_;
    QStringList warnings_;
};

} // namespace pulseward
