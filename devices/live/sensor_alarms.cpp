#include "devices/live/sensor_alarms.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kLowBatteryPercent = 20;
constexpr int kFlatBatteryPercent = 5;
/// A battery's gauge wavers with the load, so an alarm ends only this far above its level.
constexpr int kGaugeWaverPercent = 3;

/// Each sensor has a range of ids of its own, far above any that the engine, the speaker or a call gives.
std::uint64_t firstAlarmId(std::optional<SensorId> sensor) {
    return (1ULL << 56) + (sensor ? (*sensor + 1) << 28 : 0);
}

void append(std::vector<Alarm>& to, const std::vector<Alarm>& alarms, std::optional<SensorId> sensor) {
    for (const Alarm& alarm : alarms) {
        to.emplace_back(alarm).id += firstAlarmId(sensor);
    }
}

std::optional<Condition> silence(const SensorHealth& sensor, bool heartIsWatched, Instant now) {
    if (!sensor.overdue) {
        return std::nullopt;
    }
    return Condition{heartIsWatched ? Priority::Low : Priority::Medium,
                     now,
                     {PULSEWARD_TEXT("No signal from %1. %2"),
                      {sensorName(sensor.status).toStdString(), sensor.status.problem.toStdString()}}};
}

std::optional<Condition> lowBattery(const SensorStatus& status, const Occurrences& before, Instant now) {
    if (!status.batteryPercent) {
        return std::nullopt;
    }
    const int percent = *status.batteryPercent;
    const auto isDownTo = [&](int level, Priority priority) {
        return percent <= level + (before.sounds(AlarmKind::BatteryLow, priority) ? kGaugeWaverPercent : 0);
    };
    if (!isDownTo(kLowBatteryPercent, Priority::Low)) {
        return std::nullopt;
    }
    return Condition{
        isDownTo(kFlatBatteryPercent, Priority::Medium) ? Priority::Medium : Priority::Low,
        now,
        {PULSEWARD_TEXT("The battery of %1 is at %2"),
         {sensorName(status).toStdString(), Measure{static_cast<double>(percent), Quantity::Percent}}}};
}

} // namespace

void SensorAlarms::update(const std::vector<SensorHealth>& sensors, Instant now, std::vector<Alarm>& events) {
    for (const SensorHealth& sensor : sensors) {
        bySensor_.try_emplace(sensor.id);
    }
    const bool heartIsWatched = std::ranges::any_of(sensors, &SensorHealth::watchesHeart);
    for (auto entry = bySensor_.begin(); entry != bySensor_.end();) {
        auto& [id, occurrences] = *entry;
        const auto sensor = std::ranges::find(sensors, id, &SensorHealth::id);
        const bool stays = sensor != sensors.end();
        std::vector<Alarm> own;
        occurrences.report(AlarmKind::SensorLinkLost,
                           stays ? silence(*sensor, heartIsWatched, now) : std::nullopt, now, own);
        occurrences.report(AlarmKind::BatteryLow,
                           stays ? lowBattery(sensor->status, occurrences, now) : std::nullopt, now, own);
        append(events, own, id);
        entry = stays ? std::next(entry) : bySensor_.erase(entry);
    }
    std::optional<Condition> none;
    if (sensors.empty()) {
        none = {Priority::Low,
                now,
                {PULSEWARD_TEXT("No sensor is paired, so nothing is monitored")},
                std::nullopt,
                Outcome::Held};
    }
    std::vector<Alarm> own;
    ofBed_.report(AlarmKind::NoSensor, none, now, own);
    append(events, own, std::nullopt);
}

std::vector<Alarm> SensorAlarms::active() const {
    std::vector<Alarm> active;
    for (const auto& [id, occurrences] : bySensor_) {
        append(active, occurrences.active(), id);
    }
    append(active, ofBed_.active(), std::nullopt);
    return active;
}

} // namespace pulseward
