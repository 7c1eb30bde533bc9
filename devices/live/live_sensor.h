#pragma once

#include "devices/live/clock_track.h"
#include "devices/sensor_status.h"

namespace pulseward {

/// Signal that is older than this is not the present: it is not shown, and its sensor counts as silent. It
/// leaves time to sound the alarm within 5 s, and outlasts two lost packets of a sensor that sends one a
/// second.
constexpr Duration kSilentAfter = 3500ms;

/// Tells a bed's sensors apart. One that is removed and added again gets another.
using SensorId = std::uint64_t;

/// What the alarms need to know of a sensor.
struct SensorHealth {
    SensorId id = 0;
    SensorStatus status;
    /// Whether it should have been heard by now.
    bool overdue = false;
    /// Whether it is giving something that a heart rate is taken from.
    bool watchesHeart = false;
};

/// All that is known of one of a bed's sensors.
class LiveSensor {
public:
    LiveSensor(SensorId id, QString address, Duration now)
        : id_(id), address_(std::move(address)), expectedBy_(now + kSilentAfter) {}

    /// Returns whether its waveforms are others than before.
    bool describe(const SensorDescription& description);
    void receive(const SensorNews& news, Duration now, BedTime& bed);
    void setProblem(const QString& problem) { problem_ = problem; }

    SensorId id() const { return id_; }
    const SensorDescription& description() const { return description_; }
    std::vector<ClockTrack>& tracks() { return tracks_; }
    const std::vector<ClockTrack>& tracks() const { return tracks_; }

    bool isLive(Duration now) const;
    /// `heartClocks` are those of its clocks whose channels the engine takes a heart rate from.
    SensorHealth health(Duration now, const std::vector<int>& heartClocks) const;

private:
    SensorId id_;
    QString address_;
    /// No silence is a fault before this. It bridges the wait for a first frame, and for one on a new track.
    Duration expectedBy_;
    SensorDescription description_;
    std::vector<ClockTrack> tracks_;
    QString problem_;
    std::optional<Duration> heardAt_;
    std::optional<Duration> rateHeardAt_;
    std::optional<int> batteryPercent_;
    Duration batteryHeardAt_{};
    std::optional<int> signalDbm_;
};

/// For alarms and warnings: its model, where known, and its address.
QString sensorName(const SensorStatus& status);

} // namespace pulseward
