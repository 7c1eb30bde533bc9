#include "devices/live/live_sensor.h"

#include <QCoreApplication>

#include <algorithm>
#include <tuple>

namespace pulseward {
namespace {

/// A cuff or a thermometer reports its battery only with a reading, which stands for this long.
constexpr Duration kSpotBatteryHoldsFor = 10min;
/// Signal this fresh shows that the link keeps up.
constexpr Duration kPrompt = 1s;

bool isSame(const SensorChannel& a, const SensorChannel& b) {
    const auto facts = [](const SensorChannel& c) {
        return std::tie(c.channel.name, c.channel.unit, c.channel.rateHz, c.channel.role, c.clock, c.origin);
    };
    return facts(a) == facts(b);
}

bool isHeartRate(const SensorValue& value) {
    return (value.vital == Vital::HeartRate || value.vital == Vital::PulseRate) && !value.spot &&
           value.reading.value();
}

} // namespace

bool LiveSensor::describe(const SensorDescription& description) {
    const bool same = std::ranges::equal(description.channels, description_.channels, isSame) &&
                      (tracks_.empty() || (description.obeysCuff == description_.obeysCuff &&
                                           description.obeysFingerCuff == description_.obeysFingerCuff &&
                                           description.serialNumber == description_.serialNumber));
    description_ = description;
    if (same) {
        return false;
    }
    tracks_.clear();
    for (const SensorChannel& channel : description.channels) {
        if (std::ranges::count(tracks_, channel.clock, &ClockTrack::clock) == 0) {
            tracks_.emplace_back(description, channel.clock);
        }
    }
    return true;
}

void LiveSensor::receive(const SensorNews& news, Duration now, BedTime& bed) {
    for (ClockTrack& track : tracks_) {
        if (news.clockRestarted) {
            track.restart();
        }
        track.receive(news, now, bed);
    }
    if (!news.samples.empty() || !news.values.empty() || !news.cuffReadings.empty()) {
        heardAt_ = now;
    }
    if (!news.samples.empty() &&
        std::ranges::any_of(tracks_, [&](const ClockTrack& track) { return track.age(now) < kPrompt; })) {
        expectedBy_ = now + kSilentAfter;
    }
    if (std::ranges::any_of(news.values, isHeartRate)) {
        rateHeardAt_ = now;
    }
    if (news.batteryPercent) {
        batteryPercent_ = news.batteryPercent;
        batteryHeardAt_ = now;
    }
    signalDbm_ = news.signalDbm ? news.signalDbm : signalDbm_;
}

bool LiveSensor::isLive(Duration now) const {
    if (tracks_.empty()) {
        return heardAt_ && now - *heardAt_ < kSilentAfter;
    }
    return std::ranges::any_of(tracks_,
                               [&](const ClockTrack& track) { return track.age(now) < kSilentAfter; });
}

SensorHealth LiveSensor::health(Duration now, const std::vector<int>& heartClocks) const {
    SensorStatus status{.address = address_,
                        .model = description_.model,
                        .live = isLive(now),
                        .intermittent = description_.intermittent};
    if (status.live || (status.intermittent && now - batteryHeardAt_ < kSpotBatteryHoldsFor)) {
        status.batteryPercent = batteryPercent_;
    }
    if (status.live) {
        status.signalDbm = signalDbm_;
    } else if (!problem_.isEmpty()) {
        status.problem = problem_;
    } else if (std::ranges::any_of(tracks_,
                                   [&](const ClockTrack& track) { return track.backFillingFor(now) > 0s; })) {
        status.problem = QCoreApplication::translate("LiveSensor", "It is still sending old signal");
    } else if (!status.intermittent) {
        status.problem = heardAt_ ? QCoreApplication::translate("LiveSensor", "It has stopped sending")
                                  : QCoreApplication::translate("LiveSensor", "It has sent nothing yet");
    }
    const bool watchesHeart =
        (rateHeardAt_ && now - *rateHeardAt_ < kSilentAfter) ||
        std::ranges::any_of(tracks_, [&](const ClockTrack& track) {
            return track.age(now) < kSilentAfter && std::ranges::count(heartClocks, track.clock()) > 0;
        });
    return {id_, status, !status.live && !status.intermittent && now >= expectedBy_, watchesHeart};
}

QString sensorName(const SensorStatus& status) {
    return status.model.isEmpty() ? status.address : QString("%1 (%2)").arg(status.model, status.address);
}

} // namespace pulseward
